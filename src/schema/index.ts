export type { ValueOptions } from '../value/options.js'
export type { StandardProps } from '../value/standard.js'
export type { Issue, ValueClass, ValueMethods } from './types.js'
export { Value } from './Value.js'
