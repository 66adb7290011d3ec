/** A choice is what `props` takes for each key. `eqby` and `eqby/mini` share this file. */
import { can } from '../internal/check.js'
import { isObject, isPlain, type Props } from '../internal/objects.js'

/**
 * Detects options that were spread together with an instance, as in `{ ...S.Eq, show: false }`.
 * Treating such an object as an instance would silently ignore the option.
 */
const hasOptionsMixedIn = (choice: object): boolean =>
  isPlain(choice) &&
  ['eq', 'hash', 'show', 'desc', 'nulls'].some(name =>
    ['boolean', 'string'].includes(typeof (choice as Props)[name]),
  )

/** The field options that a choice stands for. The caller must still check them. */
export function optionsOfChoice(choice: unknown): unknown {
  if (choice === true) return {}
  const isInstance = isObject(choice) && can(choice, 'equals') && !hasOptionsMixedIn(choice)
  return isInstance ? { using: choice } : choice
}

/**
 * Whether `B` is a function type. `any` and a type that is only nullish would both pass the test
 * against `Function`, so they are ruled out first.
 */
type IsMethod<B> = 0 extends 1 & B
  ? false
  : [NonNullable<B>] extends [never]
    ? false
    : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
      [NonNullable<B>] extends [Function]
      ? true
      : false

/** `A` without its symbol keys and index signatures. */
type Named<A> = {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an index signature accepts `{}`
  [K in keyof A as K extends symbol ? never : {} extends Record<K, 0> ? never : K]: A[K]
}

type DataKeyOf<A> = { [K in keyof A]-?: IsMethod<A[K]> extends true ? never : K }[keyof A]

/**
 * The keys of every member of a union. This is an interface because a user's declaration file could
 * not refer to an alias that the package does not export. Indexing an interface leaves no name in
 * the result, so the compiler writes the type out in full.
 */
export interface KeysOf<A> {
  all: A extends unknown ? keyof A : never
  required: A extends unknown ? DataKeyOf<Named<A>> : never
}
