/** Java's types, with the `hashCode` and `equals` that its specification gives them. */
import { withShape } from '../core/shape/Shape.js'
import type { Hash, Instance } from '../core/typeclass/instances.js'
import {
  equalsAs,
  hashAs,
  instanceFor,
  type JavaType,
  refuseValue,
  javaTypeOf,
} from './JavaType.js'

/** `bits` checks a value, and returns what Java compares. `fold` turns that result into the hash code. */
function typeBy<B>(
  name: string,
  group: JavaType['group'],
  bits: (value: unknown) => B,
  fold: (bits: B) => number,
): JavaType {
  return { name, group, hash: value => fold(bits(value)), equals: (a, b) => bits(a) === bits(b) }
}

const view = new DataView(new ArrayBuffer(8))

const foldLong = (n: bigint): number => Number(BigInt.asIntN(32, n ^ (n >> 32n)))

function floatBits(value: unknown): number {
  const overflows = Number.isFinite(value) && !Number.isFinite(Math.fround(value as number))
  if (typeof value !== 'number' || overflows) return refuseValue(value, 'a Java float')
  view.setFloat32(0, value)
  // NaN has many bit patterns, and Java compares and hashes them all as this one.
  return Number.isNaN(value) ? 0x7fc00000 : view.getInt32(0)
}

function doubleBits(value: unknown): bigint {
  if (typeof value !== 'number') return refuseValue(value, 'a Java double')
  view.setFloat64(0, value)
  return Number.isNaN(value) ? 0x7ff8000000000000n : view.getBigInt64(0)
}

export function hashOfString(text: string): number {
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0
  return hash
}

/**
 * A whole number from -2³¹ to 2³¹ - 1. `short`, `byte` and a `char`'s code hash the same way.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.int.hash(-7) // => -7
 */
export const int: Hash<number> = instanceFor(
  typeBy(
    'int',
    'primitive',
    n => (typeof n === 'number' && (n | 0) === n ? n | 0 : refuseValue(n, 'a Java int')),
    n => n,
  ),
)

/**
 * A `bigint` from -2⁶³ to 2⁶³ - 1.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.long.hash(2n ** 32n) // => 1
 */
export const long: Hash<bigint> = instanceFor(
  typeBy(
    'long',
    'primitive',
    n =>
      typeof n === 'bigint' && BigInt.asIntN(64, n) === n
        ? n
        : refuseValue(n, 'a Java long (a 64-bit bigint)'),
    foldLong,
  ),
)

/**
 * A number, rounded to the nearest `float`.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.float.hash(1) // => 1065353216
 */
export const float: Hash<number> = instanceFor(typeBy('float', 'primitive', floatBits, n => n))

/**
 * Any number. As in Java, `NaN` equals itself, and `0` is not `-0`.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.double.equals(0, -0) // => false
 */
export const double: Hash<number> = instanceFor(typeBy('double', 'primitive', doubleBits, foldLong))

/**
 * `true` or `false`.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.boolean.hash(true) // => 1231
 */
export const boolean: Hash<boolean> = instanceFor(
  typeBy(
    'boolean',
    'primitive',
    b => (typeof b === 'boolean' ? b : refuseValue(b, 'a Java boolean')),
    b => (b ? 1231 : 1237),
  ),
)

/**
 * A `String`, or null.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.string.hash('a') // => 97
 */
export const string: Hash<string | null | undefined> = instanceFor(
  typeBy(
    'String',
    'reference',
    s => (typeof s === 'string' ? s : refuseValue(s, 'a Java String')),
    hashOfString,
  ),
)

/**
 * Returns the wrapper class of a primitive type, such as `Integer` for `int`. Its values may be null.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.boxed(J.int).hash(null) // => 0
 */
export function boxed<A>(type: Hash<A>): Hash<A | null | undefined> {
  const java = javaTypeOf('boxed', () => 'the argument', type)
  if (java.group === 'primitive') return instanceFor({ ...java, group: 'boxed' })
  throw new TypeError('boxed: the argument is no primitive type, and may be null as it is.')
}

/**
 * A Java `List`, represented as an array. It may be null.
 *
 * @example
 * import * as J from 'eqby/java'
 *
 * J.listOf(J.string).hash(['a']) // => 128
 */
export function listOf<A>(type: Hash<A>): Hash<readonly A[] | null | undefined> {
  const item = javaTypeOf('listOf', () => 'the argument', type)
  const itemsOf = (list: unknown): unknown[] =>
    Array.isArray(list)
      ? Array.from(list as unknown[])
      : refuseValue(list, 'a Java List (an array)')
  return instanceFor(
    {
      name: 'List',
      group: 'reference',
      hash: list =>
        itemsOf(list).reduce<number>((h, x) => (Math.imul(h, 31) + hashAs(item, x)) | 0, 1),
      equals(a, b) {
        const [xs, ys] = [itemsOf(a), itemsOf(b)]
        return xs.length === ys.length && xs.every((x, i) => equalsAs(item, x, ys[i]))
      },
    },
    { type: 'all', items: [withShape({}, { type: 'array', item: type as Instance })] },
  )
}
