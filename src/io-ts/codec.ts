/** Inspects io-ts's codecs. They are recognized by `_tag`, which also works for a second copy of io-ts. */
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

/**
 * Returns the keys of a record whose domain is a fixed set of strings, or `undefined` for any other
 * domain.
 */
function keysIn(domain: Codec): string[] | undefined {
  if (domain._tag === 'LiteralType') return t.string.is(domain.value) ? [domain.value] : undefined
  if (domain._tag === 'KeyofType') return Object.keys(domain.keys)
  const keys = domain._tag === 'UnionType' ? domain.types.map(keysIn) : [undefined]
  return keys.every(some => some !== undefined) ? keys.flat() : undefined
}

/**
 * Returns the props of a struct, or of a record with fixed keys. Returns `undefined` for any other
 * codec.
 */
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

/** Whether the codec wraps one other codec, and accepts the same values or a subset of them. */
export const isWrapper = ({ _tag }: Codec): boolean =>
  _tag === 'ExactType' || _tag === 'ReadonlyType' || _tag === 'RefinementType'

export const isArrayCodec = ({ _tag }: Codec): boolean =>
  _tag === 'ArrayType' || _tag === 'ReadonlyArrayType'

export const isInherited = (name: string): boolean => name in Object.prototype

/**
 * Returns an accessor for a property. A name that every object inherits, such as `constructor`, is
 * read only as an own property.
 */
export const readerFor = (name: string): ((value: never) => unknown) =>
  isInherited(name)
    ? (value: Record<string, unknown>) => (Object.hasOwn(value, name) ? value[name] : undefined)
    : (value: Record<string, unknown>) => value[name]

/**
 * Whether a key of a decoded record is in its domain. If the domain decodes keys to another type, the
 * record turns them back into strings, which the domain would reject. So for such a domain, all keys
 * count.
 */
export const isKeyOf = (domain: Codec, key: string): boolean =>
  domain.encode !== t.identity ||
  domain.is(key) ||
  (`${Number(key)}` === key && domain.is(Number(key)))
