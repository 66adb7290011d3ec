import { parseBuilderArguments } from '../api/builder/instanceArguments.js'
import { STRUCTURAL } from '../core/equality/structural.js'
import { isCompared, isHashed } from '../core/field/data.js'
import type { Arguments } from '../core/field/FieldList.js'
import { isAllFields } from '../core/field/groups.js'
import type { HashField, HashFieldHint } from '../core/field/types.js'
import { isObject } from '../core/internal/objects.js'
import { refusalReason } from '../core/internal/refusal.js'
import { labelOf } from '../core/shape/label.js'
import type { Hash, Hashing, Untyped } from '../core/typeclass/instances.js'
import {
  equalsAs,
  hashAs,
  instanceFor,
  type JavaType,
  refuseValue,
  javaTypeOf,
} from './JavaType.js'
import { hashOfString } from './types.js'

type Hashable = string | { hashCode(): number }

function asHashable(value: unknown): Hashable {
  if (typeof value === 'string') return value
  if (isObject(value) && 'hashCode' in value && typeof value.hashCode === 'function') {
    return value as Hashable
  }
  return refuseValue(
    value,
    'a string or an object with hashCode(). Give its Java type as { using }',
  )
}

/** The type of a field that has no `using`. It refuses numbers, because Java has several numeric types. */
const OBJECT: JavaType = {
  name: 'Object',
  group: 'reference',
  hash(value) {
    const it = asHashable(value)
    return typeof it === 'string' ? hashOfString(it) : it.hashCode() | 0
  },
  equals: (a, b) => STRUCTURAL.equals(asHashable(a), asHashable(b)),
}

/** How a builder combines the hashes of its fields. Fields with a lower `rank` are hashed first. */
interface Scheme {
  readonly multiplier: number
  readonly rank: (type: JavaType) => number
  readonly hash: (type: JavaType, value: unknown) => number
}

function cached(hash: Hashing): Hashing {
  const codes = new WeakMap<object, number>()
  return a => (isObject(a) ? (codes.get(a) ?? codes.set(a, hash(a)).get(a)!) : hash(a))
}

function build<A>(where: string, args: readonly unknown[], scheme: Scheme): Hash<A> {
  const list = parseBuilderArguments(where, args, ['equals', 'hash'], true)
  const members = list.fields.flatMap((field, i) => {
    if (isAllFields(field)) throw new TypeError(`${where}: allFields() cannot know Java's types.`)
    if (!isCompared(field)) return []
    const type = field.using
      ? javaTypeOf(where, () => `the instance of ${labelOf(field, i)}`, field.using)
      : OBJECT
    const withFieldName = <R>(attempt: () => R): R => {
      try {
        return attempt()
      } catch (error) {
        const holds = refusalReason(error)
        throw holds ? new TypeError(`${where}: ${labelOf(field, i)} holds ${holds}.`) : error
      }
    }
    return { get: field.get, hashed: isHashed(field), type, withFieldName }
  })
  const hashed = members
    .filter(it => it.hashed)
    .sort((x, y) => scheme.rank(x.type) - scheme.rank(y.type))
  const hash = (a: unknown): number =>
    hashed.reduce(
      (h, { get, type, withFieldName }) =>
        (Math.imul(h, scheme.multiplier) + withFieldName(() => scheme.hash(type, get(a)))) | 0,
      1,
    )
  const java: JavaType = {
    name: 'Object',
    group: 'reference',
    hash: list.options.cacheHash ? cached(hash) : hash,
    equals: (a, b) =>
      members.every(({ get, type, withFieldName }) =>
        withFieldName(() => equalsAs(type, get(a), get(b))),
      ),
  }
  return instanceFor(java, list)
}

/**
 * Returns a `Hash` that matches Java's `Objects.hash` of the fields, and the usual loop that
 * multiplies by 31.
 *
 * @example
 * import { field } from 'eqby'
 * import * as J from 'eqby/java'
 *
 * interface Point { x: number }
 * const point = J.hashBy<Point>(field(p => p.x, { using: J.int }))
 * point.hash({ x: 1 }) // => 31 + 1
 */
export const hashBy = <A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint> | Hash<A>>
): Hash<A> => build('J.hashBy', fields, { multiplier: 31, rank: () => 0, hash: hashAs })

/**
 * Returns a `Hash` that matches Lombok's `@EqualsAndHashCode`. List the fields in the order of the
 * Java class.
 *
 * @example
 * import { field } from 'eqby'
 * import * as J from 'eqby/java'
 *
 * interface Point { x: number }
 * const point = J.lombokHashBy<Point>(field(p => p.x, { using: J.int }))
 * point.hash({ x: 1 }) // => 59 + 1
 */
export const lombokHashBy = <A = Untyped, _Result = never>(
  ...fields: Arguments<HashField<A, HashFieldHint> | Hash<A>>
): Hash<A> =>
  build('J.lombokHashBy', fields, {
    multiplier: 59,
    rank: type => ['primitive', 'boxed', 'reference'].indexOf(type.group),
    hash(type, value) {
      const hash = hashAs(type, value, 43)
      return type.name === 'boolean' && type.group === 'primitive' ? (value ? 79 : 97) : hash
    },
  })
