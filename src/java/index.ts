export { hashBy, lombokHashBy } from './hashBy.js'
export { boolean, boxed, double, float, int, listOf, long, string } from './types.js'
// eslint-disable-next-line import-x/no-restricted-paths -- lets a user's declarations name the main entry's types
export type {} from '../index.js'
