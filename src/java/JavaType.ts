import { can, describe } from '../core/internal/check.js'
import { refuseOldRelease } from '../core/internal/oldRelease.js'
import { refusal } from '../core/internal/refusal.js'
import { type Shape, shapeOf, withShape } from '../core/shape/Shape.js'
import type { Hash, Instance } from '../core/typeclass/instances.js'

/** How Java compares and hashes the values of one type. */
export interface JavaType {
  readonly name: string
  /**
   * Lombok hashes primitive fields first, then boxed ones, then references. All but primitives may be
   * null.
   */
  readonly group: 'primitive' | 'boxed' | 'reference'
  /** Returns Java's `hashCode` for a value that is not null. It throws for a value of another type. */
  readonly hash: (value: unknown) => number
  /** Java's `equals`, for two values that are not null. */
  readonly equals: (a: unknown, b: unknown) => boolean
}

/** Refuses a value that does not fit its Java type. A builder catches this, and adds the field's name. */
export function refuseValue(value: unknown, expected: string): never {
  const holds = `${describe(value)} that is not ${expected}`.replace(
    /^(null|undefined) that/,
    '$1, which',
  )
  throw refusal(`eqby/java: got ${holds}.`, holds)
}

const isNull = (type: JavaType, value: unknown): boolean =>
  value == null && type.group !== 'primitive'

/** Java's `Objects.hashCode`, except that the caller may choose the hash of null. */
export const hashAs = (type: JavaType, value: unknown, ifNull = 0): number =>
  isNull(type, value) ? ifNull : type.hash(value)

/** Java's `Objects.equals`. Both `null` and `undefined` count as Java's null. */
export const equalsAs = (type: JavaType, a: unknown, b: unknown): boolean =>
  isNull(type, a) || isNull(type, b) ? a == null && b == null : type.equals(a, b)

export const instanceFor = <A>(java: JavaType, shape: Shape = { type: 'leaf' }): Hash<A> =>
  withShape(
    { equals: (a: A, b: A) => equalsAs(java, a, b), hash: (a: A) => hashAs(java, a) },
    { ...shape, java },
  )

/**
 * Returns the Java type of an instance. A foreign instance stands for a Java class with the same
 * `equals` and `hashCode`. Other instances made by eqby are rejected, because their hashes may change.
 */
export function javaTypeOf(where: string, what: () => string, instance: unknown): JavaType {
  const it = instance as Required<Instance>
  if (can(it, 'equals') && can(it, 'hash')) {
    const shape = shapeOf(it)
    refuseOldRelease(`${where}: a Java type`, it, 'shape')
    if (shape?.java) return shape.java as JavaType
    const equals = (a: unknown, b: unknown): boolean => it.equals(a, b)
    if (!shape) return { name: 'Object', group: 'reference', equals, hash: a => it.hash(a) | 0 }
  }
  throw new TypeError(
    `${where}: ${what()} is no Java type. Give one such as J.int: other hashes may change between releases.`,
  )
}
