/** Accessors with options. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Accessor, Get } from '../core/field/data.js'
import { can } from '../core/internal/check.js'
import { isObject, isPlain } from '../core/internal/objects.js'
import type { Ability, Untyped } from '../core/typeclass/instances.js'
import { type FieldData, toField } from './list.js'
import type { Field, FieldOptions, Orderable } from './types.js'

// These types repeat those of `eqby`. If they were imported, a user's declaration files could not
// name them.
type ValueOf<I> = I extends Eq<infer A> ? A : never

/**
 * `eq` and `hash` are type parameters, because setting one to `false` means that the instance needs
 * fewer abilities.
 */
type Switches<E, H> = {
  readonly eq?: E | undefined
  readonly hash?: H | undefined
}

type Lacking<Missing, E, H> = [E] extends [false]
  ? never
  : Exclude<Missing & Ability, 'show' | ([H] extends [false] ? 'hash' : never)>

/**
 * No value has this type. It only puts advice into a compile error. The last overload of `field`
 * uses it too, because TypeScript 7 reports only the last overload.
 */
type Misfit<_Hint> = { readonly _misfit: never }
type NullsHint = 'the using must fit the value. For null or undefined, add the option nulls'

type Unordered<B> = [B] extends [Orderable] ? never : 'compare'

function isOption(name: string, value: unknown): boolean {
  if (name === 'using') return value === undefined || can(value, 'equals')
  if (name === 'nulls') return value === undefined || value === 'first' || value === 'last'
  const isSwitch = ['eq', 'hash', 'desc'].includes(name)
  return isSwitch && (value === undefined || typeof value === 'boolean')
}

/** Checks the options, and returns a field that has them. */
export function withOptions(where: string, get: Get, options: unknown): FieldData {
  if (!isObject(options) || !isPlain(options)) {
    throw new TypeError(`${where}: give an object of options.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (isOption(name, value)) continue
    throw new TypeError(
      `${where}: bad option "${name}". eqby/mini takes using (an Eq), eq, hash, desc (true or false) and nulls ('first' or 'last').`,
    )
  }
  return { ...toField(where, get), ...options }
}

/**
 * An accessor with its own instance. With `nulls`, the instance never receives `null` or
 * `undefined`.
 *
 * @example
 * import { eqBy, field, ignoreCase } from 'eqby/mini'
 *
 * const byEmail = eqBy<{ email: string }>(field(user => user.email, { using: ignoreCase }))
 * byEmail.equals({ email: 'ada@example.com' }, { email: 'ADA@example.com' }) // => true
 */
// TypeScript checks the options before the accessor, so the accessor's return type is derived from
// `I`.
export function field<
  A = Untyped,
  I extends Eq<Untyped> = never,
  E extends boolean = true,
  H extends boolean = true,
  N extends 'first' | 'last' = never,
>(
  get: Accessor<
    A,
    NoInfer<ValueOf<I> | ([N] extends [never] ? Misfit<NullsHint> : null | undefined)>
  >,
  options: { readonly using: I; readonly nulls?: N | undefined } & Switches<E, H> &
    Omit<FieldOptions, 'eq' | 'hash' | 'nulls'>,
): Field<A, NoInfer<Lacking<Exclude<Ability, keyof I>, E, H>>>
/**
 * An accessor with options.
 *
 * @example
 * import { field, ordBy } from 'eqby/mini'
 *
 * const byDue = ordBy<{ due?: Date }>(field(task => task.due, { nulls: 'first' }))
 * byDue.compare({}, { due: new Date() }) // => -1
 */
export function field<A = Untyped, B = unknown, E extends boolean = true>(
  get: Accessor<A, B>,
  options?: { readonly using?: undefined } & Switches<E, boolean> &
    Omit<FieldOptions, 'eq' | 'hash'>,
): Field<A, NoInfer<Lacking<Unordered<B>, E, true>>>
/** This overload accepts a union of accessors that return different types. */
export function field<A = Untyped>(
  get: Accessor<A, Orderable>,
  options?: { readonly using?: Misfit<NullsHint> | undefined } & FieldOptions,
): Field<A>
/* @__NO_SIDE_EFFECTS__ */
export function field(get: unknown, options: unknown = {}): FieldData {
  if (typeof get !== 'function')
    throw new TypeError('field: give an accessor, such as e => e.name.')
  return withOptions('field', get as Get, options)
}

/**
 * Sorts a field in descending order. `null` and `undefined` stay last.
 *
 * @example
 * import { desc, ordBy } from 'eqby/mini'
 *
 * const byPay = ordBy<{ salary: number }>(desc(e => e.salary))
 * byPay.compare({ salary: 3000 }, { salary: 2000 }) // => -1
 */
// There is only one signature, because `map(desc)` cannot infer types through overloads.
// `Orderable` lets it accept a union of accessors.
export function desc<A = Untyped, B = never, Lacks extends Ability = never>(
  field: Accessor<A, B> | Accessor<A, Orderable> | Field<A, Lacks>,
): Field<A, NoInfer<Lacks | Unordered<B>>>
/* @__NO_SIDE_EFFECTS__ */
export function desc(field: unknown): FieldData {
  const data = toField('desc', field)
  return data.descending?.() ?? { ...data, desc: true }
}
