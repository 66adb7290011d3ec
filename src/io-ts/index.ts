export type { ValueOptions } from '../api/value/options.js'
export type { StandardProps } from '../api/value/standard.js'
export { Data } from './Data.js'
export { fromCodec } from './fromCodec.js'
export { Schemable } from './Schemable.js'
export type { ValueClass, ValueCodec, ValueMethods, Withers } from './types.js'
export { Value } from './Value.js'
// eslint-disable-next-line import-x/no-restricted-paths -- lets a user's declarations name the main entry's types
export type {} from '../index.js'
