/**
 * Checks whether a decoded value fits a codec. io-ts's own `is` does not report where the mismatch is,
 * cannot stop at a given depth, and overflows the stack on a cycle.
 */
import { isObject } from '../core/internal/objects.js'
import { walkedPairs } from '../core/walk/order.js'
import { type Codec, isArrayCodec, isKeyOf, isWrapper, propsOf, readerFor } from './codec.js'

export interface Mismatch {
  /** Such as `.home.city` or `.tags[2]`. */
  readonly path: string
  readonly codec: Codec
  readonly value: unknown
}

type Part = readonly [step: string, codec: Codec, value: unknown]

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value)

/**
 * Returns the parts to check next, `false` if the value is not the right container, or `undefined` if
 * the codec's own `is` must decide.
 */
function partsOf(codec: Codec, value: unknown): Part[] | false | undefined {
  const props = propsOf(codec)
  if (props) {
    return (
      isRecord(value) &&
      props.flatMap(({ name, codec: prop, optional }): Part[] => {
        const part = readerFor(name)(value as never)
        return optional && part === undefined ? [] : [[`.${name}`, prop, part]]
      })
    )
  }
  if (codec._tag === 'DictionaryType' && isRecord(value)) {
    const keys = Object.keys(value).filter(key => isKeyOf(codec.domain, key))
    return keys.map(key => [`.${key}`, codec.codomain, value[key]])
  }
  const tuple = codec._tag === 'TupleType'
  if (!tuple && !isArrayCodec(codec)) return undefined
  if (!Array.isArray(value) || (tuple && value.length !== codec.types.length)) return false
  return value.map((item, i) => [`[${i}]`, tuple ? codec.types[i]! : codec.type, item])
}

const findAtAnyDepth = (value: unknown, codec: Codec): Mismatch | false =>
  findMismatch(codec.type, value, Infinity)
const throughRecursion = /* @__PURE__ */ walkedPairs<unknown, Mismatch | false>(
  () => findAtAnyDepth,
  {
    rule: findAtAnyDepth,
    assumed: false,
    culprit: 'the value to check is',
  },
)

/**
 * Returns the first mismatch, or `false` if the value fits. Objects at a depth of `levels` or more are
 * assumed to fit.
 */
export function findMismatch(codec: Codec, value: unknown, levels: number): Mismatch | false {
  const isTrusted = isObject(value) && levels < Infinity
  if (isTrusted && levels <= 0) return false
  const here = { path: '', codec, value }
  if (codec._tag === 'RecursiveType') {
    return levels < Infinity
      ? findMismatch(codec.type, value, levels)
      : throughRecursion(value, codec)
  }
  if (isWrapper(codec)) {
    const refined = codec._tag === 'RefinementType' && !isTrusted
    return findMismatch(codec.type, value, levels) || (refined && !codec.predicate(value) && here)
  }
  if (codec._tag === 'UnionType') {
    const deeper: Mismatch[] = []
    for (const member of codec.types) {
      const found = findMismatch(member, value, levels)
      if (!found) return false
      if (found.path) deeper.push(found)
    }
    // If only one member fails below the top level, that is probably the intended one, so its mismatch
    // is reported.
    return deeper.length === 1 ? deeper[0]! : here
  }
  const isIntersection = codec._tag === 'IntersectionType'
  const parts = isIntersection
    ? codec.types.map((type): Part => ['', type, value])
    : partsOf(codec, value)
  if (!parts) return (parts === false || !codec.is(value)) && here
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!
    const found = findMismatch(part[1], part[2], isIntersection ? levels : levels - 1)
    if (found) return { ...found, path: part[0] + found.path }
  }
  return false
}

/**
 * Returns the indexes of the members of a union that a value fits. If only one fits at the top level,
 * it is not checked further.
 */
export function membersFitting(members: readonly Codec[], value: unknown): number[] {
  // A tag or a type usually decides, which avoids checking the whole value again at every level of
  // nesting.
  const likely = [...members.keys()].filter(i => !findMismatch(members[i]!, value, 1))
  return likely.length > 1
    ? likely.filter(i => !findMismatch(members[i]!, value, Infinity))
    : likely
}
