/** Computes the path of a decoding error from the steps of its io-ts context. */
import type * as t from 'io-ts'
import { KEYS } from '../core/internal/shared.js'
import { type Codec, isArrayCodec, isWrapper } from './codec.js'
import { modelOf } from './Model.js'

/**
 * Removes wrappers, recursion and classes, to find the codec that adds the next step to an error's
 * context.
 */
function unwrapped(codec: Codec): Codec {
  const inner =
    isWrapper(codec) || codec._tag === 'RecursiveType' ? codec.type : modelOf(codec)?.codec
  return inner ? unwrapped(inner) : codec
}

/**
 * Returns the key that a step adds to the path, if any. The index of a member of a union or an
 * intersection is not a key. A codec such as `optionFromNullable` hides what it wraps, so then the
 * input decides: a member receives the same value as the step before it, and an item lies in an array.
 */
function keysAt(context: t.Context, i: number): PropertyKey[] {
  const [outer, step] = [context[i - 1], context[i]!]
  if (KEYS in step) return step[KEYS] as PropertyKey[]
  if (!outer) return []
  const owner = unwrapped(outer.type as Codec)
  if (owner._tag ? owner.types && owner._tag !== 'TupleType' : Object.is(outer.actual, step.actual))
    return []
  const isIndex =
    isArrayCodec(owner) ||
    owner._tag === 'TupleType' ||
    (Array.isArray(outer.actual) && /^\d+$/.test(step.key))
  return [isIndex ? Number(step.key) : step.key]
}

/** Removes the input from each step. Its keys are stored first, since `keysAt` may need the input. */
export const withoutInput = (context: t.Context): t.Context =>
  context.map(({ key, type }, i) =>
    Object.defineProperty({ key, type }, KEYS, { value: keysAt(context, i) }),
  )

/** Converts an io-ts error to a Standard Schema issue. */
export const issueOf = ({ context, message }: t.ValidationError): object => ({
  path: context.flatMap((_, i) => keysAt(context, i)),
  message: message ?? `Expected ${context.at(-1)!.type.name}`,
})
