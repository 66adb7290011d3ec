export { hashBy, lombokHashBy } from './hashBy.js'
export { boolean, boxed, double, float, int, listOf, long, string } from './types.js'
// eslint-disable-next-line no-restricted-imports -- so that a user's declarations can name the types there
export type {} from '../index.js'
