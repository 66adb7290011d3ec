/** The path of an error, from the steps of its context. */
import type * as t from 'io-ts'
import { KEYS } from '../core/internal/shared.js'
import { type Codec, isArrayCodec, isWrapper } from './codec.js'
import { modelOf } from './Model.js'

/** The codec that adds the next step to an error's context. */
function unwrapped(codec: Codec): Codec {
  const inner =
    isWrapper(codec) || codec._tag === 'RecursiveType' ? codec.type : modelOf(codec)?.codec
  return inner ? unwrapped(inner) : codec
}

/**
 * What a step adds to the path. The position of a member in a union or an intersection is no key. A
 * codec such as `optionFromNullable` does not show what it wraps, so there the input tells: a member
 * is given the same value, and an item lies in an array.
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

/** The same steps, without the input that each holds. */
export const withoutInput = (context: t.Context): t.Context =>
  context.map(({ key, type }, i) =>
    Object.defineProperty({ key, type }, KEYS, { value: keysAt(context, i) }),
  )

/** An error as Standard Schema gives it. */
export const issueOf = ({ context, message }: t.ValidationError): object => ({
  path: context.flatMap((_, i) => keysAt(context, i)),
  message: message ?? `Expected ${context.at(-1)!.type.name}`,
})
