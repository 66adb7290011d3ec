/**
 * The operations of any instance, as plain functions. No instance means the structural one. A
 * foreign instance is called as a method, guarded against cycles, and has its results put in range.
 */
import { type Instance, sign } from '../typeclass/instances.js'
import { hashNumber } from '../typeclass/mix.js'
import { compare, type Comparer, guardCompare } from './compare.js'
import { equals } from './equals.js'
import { guardHash } from './guardHash.js'
import { guardPairs } from './guardPairs.js'
import { hash } from './hash.js'
import { shapeOf } from './own.js'

export type Equality = (a: unknown, b: unknown) => boolean
export type Hashing = (a: unknown) => number

const adopted = /* @__PURE__ */ new WeakMap<Instance, Record<string, unknown>>()

/** A cycle is known by its relation, so each foreign instance must always get the same one. */
export function adopt<F>(instance: Instance, ability: string, wrap: () => F): F {
  let operations = adopted.get(instance)
  if (!operations) adopted.set(instance, (operations = {}))
  return (operations[ability] ??= wrap()) as F
}

export function equalsOf(instance: Instance | undefined): Equality {
  if (!instance) return equals
  if (shapeOf(instance)) return instance.equals!
  return adopt(instance, 'equals', () => {
    const relation: Equality = (a, b) => Boolean(instance.equals!(a, b))
    return guardPairs(true, () => relation)
  })
}

export function hashOf(instance: Instance | undefined): Hashing {
  if (!instance) return hash
  if (shapeOf(instance)) return instance.hash!
  return adopt(instance, 'hash', () => {
    const hasher: Hashing = a => hashNumber(instance.hash!(a))
    return guardHash(() => hasher)
  })
}

export function compareOf(instance: Instance | undefined): Comparer {
  if (!instance) return compare
  if (shapeOf(instance)) return instance.compare!
  return adopt(instance, 'compare', () => {
    const relation: Comparer = (a, b) => sign(instance.compare!(a, b))
    return guardCompare(() => relation)
  })
}
