/**
 * Builds instances from a list of fields. The type parameter `_Result` is unused, and exists so
 * that code written for `eqby`'s builders compiles.
 */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { HashFieldHint, Hint, OrderHint } from '../core/field/types.js'
import { can } from '../core/internal/check.js'
import { isObject } from '../core/internal/objects.js'
import type { Hash, Untyped } from '../core/typeclass/instances.js'
import { compareFields, fieldsFor, hashFields, sameFields, wholeValueField } from './list.js'
import type { EqField, HashField, OrdField } from './types.js'

/** The builders accept an instance in place of a field. */
const asField = (given: unknown): unknown =>
  isObject(given) && can(given, 'equals') ? wholeValueField(given) : given

/**
 * An fp-ts `Eq` under which two values are equal when all the listed fields are. Another `Eq` can
 * be given in place of a field.
 *
 * @example
 * import { eqBy } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const eqEmployee = eqBy<Employee>(e => e.first, e => e.last)
 * eqEmployee.equals(ada, { ...ada, salary: 0 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function eqBy<A = Untyped, _Result = never>(...fields: (EqField<A, Hint> | Eq<A>)[]): Eq<A> {
  const compared = fieldsFor('eqBy', fields.map(asField), 'equals')
  return { equals: (a, b) => sameFields(compared, a, b) }
}

/**
 * Equality by the listed fields, with a hash that agrees with it.
 *
 * @example
 * import { hashBy } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const byName = hashBy<Employee>(e => e.first, e => e.last)
 * byName.hash(ada) === byName.hash({ ...ada, salary: 0 }) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function hashBy<A = Untyped, _Result = never>(
  ...fields: (HashField<A, HashFieldHint> | Hash<A>)[]
): Hash<A> {
  const hashed = fieldsFor('hashBy', fields.map(asField), 'hash')
  return { ...eqBy(...fields), hash: a => hashFields(hashed, a) }
}

/**
 * An fp-ts `Ord` in which the first field that differs decides. Another `Ord` can be given in place
 * of a field.
 *
 * @example
 * import { desc, ordBy } from 'eqby/mini'
 *
 * interface Employee { first: string; last: string; salary: number }
 * const ada = { first: 'Ada', last: 'Lovelace', salary: 2000 }
 * const alan = { first: 'Alan', last: 'Turing', salary: 3000 }
 * const byPay = ordBy<Employee>(desc(e => e.salary), e => e.last)
 * const staff = [ada, alan]
 * staff.sort(byPay.compare) // => [alan, ada]
 */
/* @__NO_SIDE_EFFECTS__ */
export function ordBy<A = Untyped, _Result = never>(
  ...fields: (OrdField<A, OrderHint> | Ord<A>)[]
): Ord<A> {
  const ordered = fieldsFor('ordBy', fields.map(asField), 'compare')
  return { ...eqBy(...fields), compare: (a, b) => compareFields(ordered, a, b) }
}
