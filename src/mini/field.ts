/** Accessors with options. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Accessor, Get } from '../core/field/data.js'
import { can } from '../core/internal/check.js'
import { isObject, isPlain } from '../core/internal/objects.js'
import type { Ability, Untyped } from '../core/typeclass/instances.js'
import { type FieldData, toField } from './list.js'
import type { Field, FieldOptions, Orderable } from './types.js'

// These types are not shared with `eqby`, as a user's declarations could not name them then.
type ValueOf<I> = I extends Eq<infer A> ? A : never

/** The switches as type parameters, since turning one off lifts a demand on the instance. */
type Switches<E, H> = {
  readonly eq?: E | undefined
  readonly hash?: H | undefined
}

type Lacking<Missing, E, H> = [E] extends [false]
  ? never
  : Exclude<Missing & Ability, 'show' | ([H] extends [false] ? 'hash' : never)>

/**
 * No value has this type. It only puts advice into a compile error. The last overload of `field`
 * mentions it too, since TypeScript 7 reports no other.
 */
type Misfit<_Hint> = { readonly _misfit: never }
type NullsHint = 'the using must fit the value. For null or undefined, add the option nulls'

type Unordered<B> = [B] extends [Orderable] ? never : 'compare'

function isOption(name: string, value: unknown): boolean {
  if (name === 'using') return value === undefined || can(value, 'equals')
  if (name === 'nulls') return value === undefined || value === 'first' || value === 'last'
  const isSwitch = name === 'eq' || name === 'hash' || name === 'desc'
  return isSwitch && (value === undefined || typeof value === 'boolean')
}

/** A field with these options, which it checks. */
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
 * An accessor with an instance of its own. With `nulls`, the instance never sees `null` or `undefined`.
 *
 * @example
 * eqBy<{ at: Point }>(field(it => it.at, { using: eqBy<Point>(p => p.x) }))
 */
// TypeScript checks the options before it types the accessor, so its result follows from `I`.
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
 * ordBy<{ due?: Date }>(field(t => t.due, { nulls: 'first' })).compare({}, { due: new Date() }) // => -1
 */
export function field<A = Untyped, B = unknown, E extends boolean = true>(
  get: Accessor<A, B>,
  options?: { readonly using?: undefined } & Switches<E, boolean> &
    Omit<FieldOptions, 'eq' | 'hash'>,
): Field<A, NoInfer<Lacking<Unordered<B>, E, true>>>
/** For an accessor that is one of several, which give different types. */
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
 * ordBy<Employee>(desc(e => e.salary), e => e.last).compare(alan, ada) // => -1
 */
// One signature, or `map(desc)` could not infer. `Orderable` admits a union of accessors.
export function desc<A = Untyped, B = never, Lacks extends Ability = never>(
  field: Accessor<A, B> | Accessor<A, Orderable> | Field<A, Lacks>,
): Field<A, NoInfer<Lacks | Unordered<B>>>
/* @__NO_SIDE_EFFECTS__ */
export function desc(field: unknown): FieldData {
  const data = toField('desc', field)
  return data.descending?.() ?? { ...data, desc: true }
}
