/** io-ts's codecs by their `_tag`, which also holds for a second copy of io-ts. */
import * as t from 'io-ts'
import type { Check } from '../core/internal/check.js'
import { isObject } from '../core/internal/objects.js'

/** The parts that the codecs of io-ts's main module expose. Which ones exist depends on the tag. */
export interface Codec extends t.Type<unknown> {
  readonly _tag?: string
  readonly type: Codec
  readonly types: readonly Codec[]
  readonly props: Readonly<Record<string, Codec>>
  readonly domain: Codec
  readonly codomain: Codec
  readonly keys: object
  readonly value: unknown
  readonly predicate: (value: unknown) => boolean
}

export const CODEC: Check = [
  'an io-ts codec, such as t.type({ … })',
  value => isObject(value) && 'validate' in value && 'is' in value,
]

export interface Prop {
  readonly name: string
  readonly codec: Codec
  readonly optional: boolean
}

/** The keys of a record whose domain lists them all. */
function keysIn(domain: Codec): string[] | undefined {
  if (domain._tag === 'LiteralType') return t.string.is(domain.value) ? [domain.value] : undefined
  if (domain._tag === 'KeyofType') return Object.keys(domain.keys)
  const keys = domain._tag === 'UnionType' ? domain.types.map(keysIn) : [undefined]
  return keys.every(some => some !== undefined) ? keys.flat() : undefined
}

/** The properties of a codec that names them itself. */
export function propsOf(codec: Codec): Prop[] | undefined {
  if (codec._tag === 'DictionaryType') {
    return keysIn(codec.domain)?.map(name => ({ name, codec: codec.codomain, optional: false }))
  }
  const optional = codec._tag === 'PartialType'
  if (!optional && codec._tag !== 'InterfaceType' && codec._tag !== 'StrictType') return undefined
  return Object.entries(codec.props).map(([name, prop]) => ({ name, codec: prop, optional }))
}

/** The codecs directly inside one. */
export const codecsIn = ({ type, codomain, types = [], props = {} }: Partial<Codec>): Codec[] =>
  [type, codomain, ...types, ...Object.values(props)].filter(inner => inner !== undefined)

/** Whether the codec has the same values as the one inside it, or fewer. */
export const isWrapper = ({ _tag }: Codec): boolean =>
  _tag === 'ExactType' || _tag === 'ReadonlyType' || _tag === 'RefinementType'

export const isArrayCodec = ({ _tag }: Codec): boolean =>
  _tag === 'ArrayType' || _tag === 'ReadonlyArrayType'

export const isInherited = (name: string): boolean => name in Object.prototype

/** Reads a property. One such as `constructor`, which every object inherits, counts only if own. */
export const reader = (name: string): ((value: never) => unknown) =>
  isInherited(name)
    ? (value: Record<string, unknown>) => (Object.hasOwn(value, name) ? value[name] : undefined)
    : (value: Record<string, unknown>) => value[name]

/**
 * Whether a key of a decoded record is in its domain. A key that was decoded to another type is a
 * string again, which the domain would not know. So under a domain that decodes, all keys count.
 */
export const isKeyOf = (domain: Codec, key: string): boolean =>
  domain.encode !== t.identity ||
  domain.is(key) ||
  (`${Number(key)}` === key && domain.is(Number(key)))
