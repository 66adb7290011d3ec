import { can, describe } from '../core/internal/check.js'
import { refuseOldRelease } from '../core/internal/oldRelease.js'
import { refusal } from '../core/internal/refusal.js'
import { type Shape, shapeOf, withShape } from '../core/shape/Shape.js'
import type { Hash, Instance } from '../core/typeclass/instances.js'

export interface JavaType {
  readonly name: string
  /** Lombok hashes fields in this order. Only a primitive cannot be null. */
  readonly group: 'primitive' | 'boxed' | 'reference'
  /** The result of `hashCode`, for a value that is not null. It throws for one of another type. */
  readonly hash: (value: unknown) => number
  /** For two values that are not null. */
  readonly equals: (a: unknown, b: unknown) => boolean
}

/** A value outside its type. The field that holds it puts its name on the error. */
export function misfit(value: unknown, expected: string): never {
  const holds = `${describe(value)} that is not ${expected}`.replace(
    /^(null|undefined) that/,
    '$1, which',
  )
  throw refusal(`eqby/java: got ${holds}.`, holds)
}

const isNull = (type: JavaType, value: unknown): boolean =>
  value == null && type.group !== 'primitive'

/** `Objects.hashCode`, but for what a null counts as. */
export const hashAs = (type: JavaType, value: unknown, ifNull = 0): number =>
  isNull(type, value) ? ifNull : type.hash(value)

/** `Objects.equals`. Java has one null, so `undefined` is that too. */
export const equalsAs = (type: JavaType, a: unknown, b: unknown): boolean =>
  isNull(type, a) || isNull(type, b) ? a == null && b == null : type.equals(a, b)

export const instanceFor = <A>(java: JavaType, shape: Shape = { type: 'leaf' }): Hash<A> =>
  withShape(
    { equals: (a: A, b: A) => equalsAs(java, a, b), hash: (a: A) => hashAs(java, a) },
    { ...shape, java },
  )

/** The type behind an instance. One that the user wrote stands for a class with that `hashCode`. */
export function typeOf(where: string, what: () => string, instance: unknown): JavaType {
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
