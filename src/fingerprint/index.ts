export { fingerprint } from './fingerprint.js'
// eslint-disable-next-line import-x/no-restricted-paths -- lets a user's declarations name the main entry's types
export type {} from '../index.js'
