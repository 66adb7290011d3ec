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

// These types repeat those of `eqby`. If they were imported, a user's declaration files could not
// name them.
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

/** Combines several fields into one, which has the abilities that all of them have. */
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
 * Lists a field for each key of a type, in the order written. Give each key `true`, an instance,
 * field options, or `false` to leave it out. Omitting a key is a compile error, unless it holds a
 * function.
 *
 * @example
 * import { eqBy, ignoreCase, props } from 'eqby/mini'
 *
 * interface User { id: number; email: string; visits: number }
 * const eqUser = eqBy(props<User>({ id: true, email: ignoreCase, visits: false }))
 * eqUser.equals({ id: 1, email: 'a', visits: 3 }, { id: 1, email: 'A', visits: 4 }) // => true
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
