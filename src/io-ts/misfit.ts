/**
 * Whether a decoded value fits a codec. io-ts's own `is` cannot say where it does not, cannot stop
 * at a depth, and overflows the stack on a cycle.
 */
import { isObject } from '../core/internal/objects.js'
import { walkedPairs } from '../core/walk/order.js'
import { type Codec, isArrayCodec, isKeyOf, isWrapper, propsOf, reader } from './codec.js'

export interface Misfit {
  /** Such as `.home.city` or `.tags[2]`. */
  readonly path: string
  readonly codec: Codec
  readonly value: unknown
}

type Part = readonly [step: string, codec: Codec, value: unknown]

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value)

/** The parts to check next; `false` if the value has the wrong form; `undefined` for a leaf. */
function partsOf(codec: Codec, value: unknown): Part[] | false | undefined {
  const props = propsOf(codec)
  if (props) {
    return (
      isRecord(value) &&
      props.flatMap(({ name, codec: prop, optional }): Part[] => {
        const part = reader(name)(value as never)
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

const inFull = (value: unknown, codec: Codec): Misfit | false => misfit(codec.type, value, Infinity)
const throughRecursion = /* @__PURE__ */ walkedPairs<unknown, Misfit | false>(() => inFull, {
  rule: inFull,
  assumed: false,
  culprit: 'the value to check is',
})

/** The first place where the value does not fit. Objects more than `levels` down are trusted. */
export function misfit(codec: Codec, value: unknown, levels: number): Misfit | false {
  const trusted = isObject(value) && levels < Infinity
  if (trusted && levels <= 0) return false
  const here = { path: '', codec, value }
  if (codec._tag === 'RecursiveType') {
    return levels < Infinity ? misfit(codec.type, value, levels) : throughRecursion(value, codec)
  }
  if (isWrapper(codec)) {
    const refined = codec._tag === 'RefinementType' && !trusted
    return misfit(codec.type, value, levels) || (refined && !codec.predicate(value) && here)
  }
  if (codec._tag === 'UnionType') {
    const deeper: Misfit[] = []
    for (const member of codec.types) {
      const found = misfit(member, value, levels)
      if (!found) return false
      if (found.path) deeper.push(found)
    }
    // If the value has the form of one member only, that is the one that was meant.
    return deeper.length === 1 ? deeper[0]! : here
  }
  const whole = codec._tag === 'IntersectionType'
  const parts = whole ? codec.types.map((type): Part => ['', type, value]) : partsOf(codec, value)
  if (!parts) return (parts === false || !codec.is(value)) && here
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!
    const found = misfit(part[1], part[2], whole ? levels : levels - 1)
    if (found) return { ...found, path: part[0] + found.path }
  }
  return false
}

/** The positions of the members of a union that a value fits. */
export function membersFitting(members: readonly Codec[], value: unknown): number[] {
  // A tag or a type mostly settles it, with no need to go through the whole value at every level.
  const likely = [...members.keys()].filter(i => !misfit(members[i]!, value, 1))
  return likely.length > 1 ? likely.filter(i => !misfit(members[i]!, value, Infinity)) : likely
}
