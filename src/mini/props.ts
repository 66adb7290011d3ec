/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` is anything but null and undefined */
import type { Eq } from 'fp-ts/lib/Eq.js'
import { type KeysOf, optionsOfChoice } from '../core/field/propChoice.js'
import { isObject, isPlain, type Props } from '../core/internal/objects.js'
import type { Instance, Untyped } from '../core/typeclass/instances.js'
import { withOptions } from './field.js'
import {
  compareFields,
  type FieldData,
  hashFields,
  lacks,
  sameFields,
  takesPart,
  wholeValueField,
} from './list.js'
import type { Field, FieldOptions } from './types.js'

// These aliases are not shared with `eqby`, as a user's declarations could not name them then.
type At<A, K> = A extends unknown ? (K extends keyof A ? A[K] : undefined) : never

/** `forKey` only puts the key into a compile error. */
type Using<B, K> = { readonly forKey?: K } & Eq<B>

type Choice<B, K> =
  | boolean
  // Every object literal inherits keys such as `toString`.
  | (K extends keyof typeof Object.prototype ? (typeof Object.prototype)[K] : never)
  | Using<B, K>
  | (FieldOptions & { readonly using?: Using<B, K> | undefined })
  | (FieldOptions & { readonly nulls: 'first' | 'last'; readonly using: Using<B & {}, K> })

type EveryKeyOf<A> = { readonly [K in KeysOf<A>['all']]?: Choice<At<A, K>, K> } & {
  readonly [K in KeysOf<A>['required']]: {}
}

/** Several fields as one. It has the abilities that all of them have. */
function groupOf(fields: readonly FieldData[]): FieldData {
  const compared = fields.filter(it => takesPart(it, 'equals'))
  const hashed = fields.filter(it => takesPart(it, 'hash'))
  const using: Instance = {
    equals: (a, b) => sameFields(compared, a, b),
    hash: hashed.some(it => lacks(it, 'hash')) ? undefined : a => hashFields(hashed, a),
    compare: compared.some(it => lacks(it, 'compare'))
      ? undefined
      : (a, b) => compareFields(compared, a, b),
  }
  return {
    ...wholeValueField(using),
    descending: () => groupOf(fields.map(it => ({ ...it, desc: true }))),
  }
}

/**
 * A field for each key of a type, in the order written: `true`, an instance, its options, or `false`
 * to leave it out. A key that is not listed does not compile, unless it holds a function.
 *
 * @example
 * eqBy(props<User>({ id: true, email: ignoreCase, pin: true, visits: false }))
 */
export function props<A = Untyped>(choices: NoInfer<EveryKeyOf<A>>): Field<A>
/* @__NO_SIDE_EFFECTS__ */
export function props(choices: Props): FieldData {
  if (!isObject(choices) || !isPlain(choices) || Object.getOwnPropertySymbols(choices).length > 0) {
    throw new TypeError('props: give an object with string keys, such as { id: true }.')
  }
  const listed = Object.entries(choices).filter(([, choice]) => choice !== false)
  return groupOf(
    listed.map(([key, choice]) =>
      withOptions(`props: field "${key}"`, value => (value as Props)[key], optionsOfChoice(choice)),
    ),
  )
}
