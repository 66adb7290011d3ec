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
 * import type { FieldOptions } from 'eqby'
 *
 * const masked: FieldOptions<string> = { show: card => `…${card.slice(-4)}` }
 */
export interface FieldOptions<B> {
  /**
   * The field's name in output. An accessor that is a plain path is named after that path by
   * default.
   */
  readonly name?: string | undefined
  /** `false` leaves the field out of equality, hash and order, so that it is only printed. */
  readonly eq?: boolean | undefined
  /** `false` compares the field but does not hash it, which suits a mutable field. */
  readonly hash?: boolean | undefined
  /**
   * `false` makes the field a secret, which is compared but not printed. A function prints a mask
   * in place of the value. Both protect the properties that the accessor reads.
   */
  readonly show?: boolean | ((value: B) => string) | undefined
  /**
   * Returns the text to print for the value. It protects nothing, and cannot be combined with
   * `show`.
   */
  readonly format?: ((value: B) => string) | undefined
  /**
   * Equality compares fields of higher rank first. This never changes the result. The default is 0.
   */
  readonly rank?: number | undefined
  /** Descending order. */
  readonly desc?: boolean | undefined
  /** Where `null` and `undefined` sort, in either direction. The default is `'last'`. */
  readonly nulls?: 'first' | 'last' | undefined
}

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

export function checkFieldOptions(where: string, options: unknown, checks = FIELD_CHECKS): void {
  checkOptions(where, options, checks)
  const { show, format } = options as FieldOptions<never>
  if (show === undefined || format === undefined) return
  throw new TypeError(
    `${where}: it has both "show" and "format". Give show to hide the value, or format only to print it your way.`,
  )
}

/**
 * An accessor with its own instance. With `nulls`, the instance never receives `null` or
 * `undefined`.
 *
 * @example
 * import { eqBy, field, ignoreCase } from 'eqby'
 *
 * const byEmail = eqBy<{ email: string }>(field(user => user.email, { using: ignoreCase }))
 * byEmail.equals({ email: 'ada@example.com' }, { email: 'ADA@example.com' }) // => true
 */
// TypeScript checks the options before the accessor, so the accessor's return type is derived from
// `I`.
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
 * import { derive, field } from 'eqby'
 *
 * interface User { id: number; visits: number }
 * const user = derive<User>(u => u.id, field(u => u.visits, { eq: false }))
 * user.equals({ id: 1, visits: 3 }, { id: 1, visits: 4 }) // => true
 */
export function field<A = Untyped, B = unknown, E extends boolean = true>(
  get: Accessor<A, B>,
  options?: { readonly using?: undefined } & Switches<E, boolean> &
    Omit<FieldOptions<NoInfer<B>>, 'eq' | 'hash'>,
): Field<A, NoInfer<Lacking<Unordered<B>, E, true>>>
/** This overload accepts a union of accessors that return different types. */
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
