export type { ValueOptions } from '../api/value/options.js'
export type { StandardProps } from '../api/value/standard.js'
export type { Issue, StandardSchema, ValueClass, ValueMethods } from './types.js'
export { Value } from './Value.js'
// eslint-disable-next-line no-restricted-imports -- so that a user's declarations can name the types there
export type {} from '../index.js'
