/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` is anything but null and undefined */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { plainField, type FieldData, fieldOf, KEY, withOptions } from '../../core/field/data.js'
import type { PropsGroup } from '../../core/field/groups.js'
import { type KeysOf, optionsOfChoice } from '../../core/field/propChoice.js'
import type { Field } from '../../core/field/types.js'
import { check, OBJECT, type Check } from '../../core/internal/check.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import type { Derived, Untyped } from '../../core/typeclass/instances.js'
import { checkFieldOptions, type FieldOptions } from './field.js'

// These types are not exported, so that a user's declaration files can inline them.

type At<A, K> = A extends unknown ? (K extends keyof A ? A[K] : undefined) : never

/** `forKey` only puts the key into a compile error. */
type Using<B, K> = { readonly forKey?: K } & (Eq<B> | Show<B>)

type Choice<B, K> =
  | boolean
  // Every object literal inherits keys such as `toString`.
  | (K extends keyof typeof Object.prototype ? (typeof Object.prototype)[K] : never)
  // The optional methods make the compiler report a wrong instance as an instance, not as options.
  | (Eq<B> & Partial<Derived<B>>)
  | (FieldOptions<B> & { readonly using?: Using<B, K> | undefined })
  | (FieldOptions<B> & { readonly nulls: 'first' | 'last'; readonly using: Using<B & {}, K> })

type EveryKeyOf<A> = { readonly [K in KeysOf<A>['all']]?: Choice<At<A, K>, K> } & {
  readonly [K in KeysOf<A>['required']]: {}
}

const CHOICE: Check = [
  'true, false, field options or an instance',
  value => typeof value === 'boolean' || (isObject(value) && !Array.isArray(value)),
]

/** Returns the field for the accessor `it => it[key]`. */
export const fieldAt = (key: string): FieldData =>
  fieldOf(
    Object.assign((value: unknown) => (value as Props)[key], { [KEY]: key }),
    { name: key },
  )

/**
 * A placeholder for when every key is left out. A class with no fields at all would default to
 * `allFields()`.
 */
const placeholderField = (): FieldData => ({ ...fieldOf(() => 0, { eq: false }), unprinted: true })

/**
 * Lists a field for each key of a type, in the order written. Give each key `true`, an instance,
 * field options, or `false` to leave it out. Omitting a key is a compile error, unless it holds a
 * function.
 *
 * @example
 * import { derive, ignoreCase, props } from 'eqby'
 *
 * interface User { id: number; email: string; visits: number }
 * const user = derive(props<User>({ id: true, email: ignoreCase, visits: false }))
 * user.equals({ id: 1, email: 'a', visits: 3 }, { id: 1, email: 'A', visits: 4 }) // => true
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
    const options = optionsOfChoice(choice) as object
    checkFieldOptions(`props: field "${key}"`, options)
    return withOptions(fieldAt(key), options)
  })
  if (fields.length === 0) fields.push(placeholderField())
  const leavesOut = Object.keys(choices).filter(key => choices[key] === false)
  const group: PropsGroup = {
    ...plainField(value => value),
    expand: ({ desc }) => fields.map(it => ({ ...withOptions(it, { desc }), leavesOut })),
  }
  return group
}
