export type {
  Ability,
  AnyInstance,
  Derived,
  Hash,
  Having,
  ValueOf,
} from './core/typeclass/instances.js'
export { structural } from './api/builder/structural.js'
export type { StructuralOptions } from './api/builder/structuralOptions.js'
export type { Style } from './core/internal/text.js'
export { allFields } from './api/builder/allFields.js'
export type { Accessor } from './core/field/data.js'
export type {
  EqField,
  Field,
  HashField,
  Orderable,
  OrdField,
  ShowField,
} from './core/field/types.js'
export type { ClassOf } from './core/internal/classes.js'
export { desc } from './api/builder/desc.js'
export { field, type FieldOptions } from './api/builder/field.js'
export { configure } from './api/builder/configure.js'
export { derive } from './api/builder/derive.js'
export { eqBy } from './api/builder/eqBy.js'
export { fieldsOf } from './api/builder/fieldsOf.js'
export { hashBy } from './api/builder/hashBy.js'
export { ordBy } from './api/builder/ordBy.js'
export { props } from './api/builder/props.js'
export { showBy } from './api/builder/showBy.js'
export type { Options } from './core/field/FieldList.js'
export { arrayOf } from './api/combinator/arrayOf.js'
export { contramap } from './api/combinator/contramap.js'
export { lazy } from './api/combinator/lazy.js'
export { keyedBy, mapOf, setOf, unordered } from './api/combinator/multiset.js'
export { nullable } from './api/combinator/nullable.js'
export { byReference, collated, ignoreCase, textOrder } from './api/combinator/basicInstances.js'
export { recordOf } from './api/combinator/recordOf.js'
export { reverse } from './api/combinator/reverse.js'
export { eitherOf, optionOf, sumOf } from './api/combinator/sums.js'
export { tupleOf } from './api/combinator/tupleOf.js'
export { CaseClass, caseClass, type CaseClassOptions } from './api/class/caseClass.js'
export { copy } from './api/class/copy.js'
export { isEqual } from './api/class/isEqual.js'
export { buildHashCode } from './api/class/buildHashCode.js'
export { buildCompareTo } from './api/class/buildCompareTo.js'
export { buildToString } from './api/class/buildToString.js'
export type { FlexiblyEqual } from './api/class/classCheck.js'
export { withClassCheck } from './api/class/withClassCheck.js'
export { difference, groupBy, intersection, union, uniq } from './api/collection/arrays.js'
export { HashMap } from './api/collection/HashMap.js'
export { HashSet } from './api/collection/HashSet.js'
export { memoize } from './api/collection/memoize.js'
export { sort } from './api/sort/sort.js'
export { takeSorted } from './api/sort/takeSorted.js'
export { intern } from './core/identity/intern.js'
export { share } from './api/share/share.js'
