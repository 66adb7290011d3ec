/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` is anything but null and undefined */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { bare, type FieldData, fieldOf, KEY, withOptions } from '../field/data.js'
import type { PropsGroup } from '../field/groups.js'
import type { Field } from '../field/types.js'
import { check, OBJECT, type Rule } from '../internal/check.js'
import { isObject, type Props } from '../internal/objects.js'
import type { Untyped } from '../typeclass/instances.js'
import { checkFieldOptions, type FieldOptions } from './field.js'

// These aliases are not exported, so that a user's declaration file can spell them out.

/** Of every member of a union. */
type KeyOf<A> = A extends unknown ? keyof A : never
type At<A, K> = A extends unknown ? (K extends keyof A ? A[K] : undefined) : never

/** `any`, and a property that is only ever `null`, would both pass for a function. */
type IsMethod<B> = 0 extends 1 & B
  ? false
  : [NonNullable<B>] extends [never]
    ? false
    : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
      [NonNullable<B>] extends [Function]
      ? true
      : false

/** Without symbols and index signatures. */
type Named<A> = {
  [K in keyof A as K extends symbol ? never : {} extends Record<K, 0> ? never : K]: A[K]
}

type DataKeyOf<A> = { [K in keyof A]-?: IsMethod<A[K]> extends true ? never : K }[keyof A]
type NeededKeyOf<A> = A extends unknown ? DataKeyOf<Named<A>> : never

/** `forKey` does nothing but put the key into a compile error. */
type Using<B, K> = { readonly forKey?: K } & (Eq<B> | Show<B>)

type Choice<B, K> =
  | boolean
  // The literal has a `toString` of its own, though none is written.
  | (K extends keyof typeof Object.prototype ? (typeof Object.prototype)[K] : never)
  | (FieldOptions<B> & { readonly using?: Using<B, K> | undefined })
  | (FieldOptions<B> & { readonly nulls: 'first' | 'last'; readonly using: Using<B & {}, K> })

type EveryKeyOf<A> = { readonly [K in KeyOf<A>]?: Choice<At<A, K>, K> } & {
  readonly [K in NeededKeyOf<A>]: {}
}

const CHOICE: Rule = [
  'true, false or field options',
  value => typeof value === 'boolean' || (isObject(value) && !Array.isArray(value)),
]

/** The field that the accessor `it => it[key]` would give. */
export const fieldAt = (key: string): FieldData =>
  fieldOf(
    Object.assign((value: unknown) => (value as Props)[key], { [KEY]: key }),
    { name: key },
  )

/** Where all keys are left out. A class with no fields at all would get `allFields()`. */
const nothing = (): FieldData => ({ ...fieldOf(() => 0, { eq: false }), unprinted: true })

/**
 * A field for each key of a type, in the order written: `true`, its options, or `false` to leave it
 * out. A key that is not listed does not compile, unless it holds a function.
 *
 * @example
 * derive(props<User>({ id: true, email: { using: ignoreCase }, pin: { show: false }, visits: false }))
 */
export function props<A = Untyped>(choices: NoInfer<EveryKeyOf<A>>): Field<A>
/* @__NO_SIDE_EFFECTS__ */
export function props(choices: Props): Field<unknown> {
  check('props', 'the argument', choices, OBJECT)
  const fields = Reflect.ownKeys(choices).flatMap(key => {
    if (typeof key === 'symbol') throw new TypeError('props: a key is a symbol. Give an accessor.')
    const choice = choices[key]
    check('props', `"${key}"`, choice, CHOICE)
    if (choice === false) return []
    const options = choice === true ? {} : (choice as object)
    checkFieldOptions(`props: field "${key}"`, options)
    return withOptions(fieldAt(key), options)
  })
  if (fields.length === 0) fields.push(nothing())
  const leavesOut = Object.keys(choices).filter(key => choices[key] === false)
  const group: PropsGroup = {
    ...bare(value => value),
    expand: ({ desc }) => fields.map(it => ({ ...withOptions(it, { desc }), leavesOut })),
  }
  return group
}
