export { hashBy, lombokHashBy } from './hashBy.js'
export { boolean, boxed, double, float, int, listOf, long, string } from './types.js'
