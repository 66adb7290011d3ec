// The law of this entry: it gives the answer that `eqby` gives, or it throws. docs/mini.md lists the
// few exceptions, such as hash codes.
export { eqBy, hashBy, ordBy } from './builders.js'
export { desc, field } from './field.js'
export { arrayOf } from './arrayOf.js'
export { structural } from './structural.js'
export { buildCompareTo, buildHashCode, isEqual } from './overrides.js'
export { intern } from '../identity/intern.js'
export { share } from './share.js'
export type { EqField, Field, FieldOptions, HashField, Orderable, OrdField } from './types.js'
export type { FlexiblyEqual } from '../class/rule.js'
export type { Accessor } from '../field/data.js'
export type { Ability, Hash } from '../typeclass/instances.js'
