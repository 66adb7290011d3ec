import { type Accessor, fieldOf } from '../../core/field/data.js'
import type { Field, Orderable } from '../../core/field/types.js'
import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  INSTANCE,
  oneOf,
  type Check,
  STRING,
} from '../../core/internal/check.js'
import type { Ability, AnyInstance, Untyped, ValueOf } from '../../core/typeclass/instances.js'

/**
 * The options of a field whose value is a `B`, apart from `using`.
 *
 * @example
 * const masked: FieldOptions<string> = { show: card => `…${card.slice(-4)}` }
 */
export interface FieldOptions<B> {
  /** Its name in output. By default a plain path is named after itself. */
  readonly name?: string | undefined
  /** `false`: shown only, and out of equality, hash and order. */
  readonly eq?: boolean | undefined
  /** `false`: compared but not hashed, as a mutable field should be. */
  readonly hash?: boolean | undefined
  /** `false`: compared but secret. A function: a mask. Both protect what the accessor reads. */
  readonly show?: boolean | ((value: B) => string) | undefined
  /** The text to print for the value. It protects nothing, and may not be given with `show`. */
  readonly format?: ((value: B) => string) | undefined
  /** Equality tries higher ranks first. It changes no result. The default is 0. */
  readonly rank?: number | undefined
  /** Descending order. */
  readonly desc?: boolean | undefined
  /** Where `null` and `undefined` sort, in either direction. The default is `'last'`. */
  readonly nulls?: 'first' | 'last' | undefined
}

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

export const FIELD_CHECKS: Readonly<Record<string, Check>> = {
  using: INSTANCE,
  name: STRING,
  eq: BOOLEAN,
  hash: BOOLEAN,
  show: ['false or a function', value => typeof value === 'boolean' || typeof value === 'function'],
  format: FUNCTION,
  rank: ['a number', value => typeof value === 'number' && !Number.isNaN(value)],
  desc: BOOLEAN,
  nulls: /* @__PURE__ */ oneOf('first', 'last'),
}

export function checkFieldOptions(where: string, options: unknown, rules = FIELD_CHECKS): void {
  checkOptions(where, options, rules)
  const { show, format } = options as FieldOptions<never>
  if (show === undefined || format === undefined) return
  throw new TypeError(
    `${where}: it has both "show" and "format". Give show to hide the value, or format only to print it your way.`,
  )
}

/**
 * An accessor with options. With `nulls`, the instance never sees `null` or `undefined`.
 *
 * @example
 * derive<User>(field(u => u.email, { using: ignoreCase }), field(u => u.pin, { show: false }))
 */
// TypeScript checks the options before it types the accessor, so its result follows from `I`.
export function field<
  A = Untyped,
  I extends AnyInstance = never,
  E extends boolean = true,
  H extends boolean = true,
  N extends 'first' | 'last' = never,
>(
  get: Accessor<
    A,
    NoInfer<ValueOf<I> | ([N] extends [never] ? Misfit<NullsHint> : null | undefined)>
  >,
  options: { readonly using: I; readonly nulls?: N | undefined } & Switches<E, H> &
    Omit<FieldOptions<NoInfer<ValueOf<I>>>, 'eq' | 'hash' | 'nulls'>,
): Field<A, NoInfer<Lacking<Exclude<Ability, keyof I>, E, H>>>
/**
 * An accessor with options.
 *
 * @example
 * derive<User>(u => u.id, field(u => u.visits, { eq: false }))
 */
export function field<A = Untyped, B = unknown, E extends boolean = true>(
  get: Accessor<A, B>,
  options?: { readonly using?: undefined } & Switches<E, boolean> &
    Omit<FieldOptions<NoInfer<B>>, 'eq' | 'hash'>,
): Field<A, NoInfer<Lacking<Unordered<B>, E, true>>>
/** For an accessor that is one of several, which give different types. */
export function field<A = Untyped>(
  get: Accessor<A, Orderable>,
  options?: { readonly using?: Misfit<NullsHint> | undefined } & FieldOptions<Orderable>,
): Field<A>
/* @__NO_SIDE_EFFECTS__ */
export function field(get: Accessor<unknown>, options: object = {}): Field<unknown> {
  check('field', 'the accessor', get, FUNCTION)
  checkFieldOptions('field', options)
  return fieldOf(get, options)
}
