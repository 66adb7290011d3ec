export { fingerprint } from './fingerprint.js'
// eslint-disable-next-line no-restricted-imports -- so that a user's declarations can name the types there
export type {} from '../index.js'
