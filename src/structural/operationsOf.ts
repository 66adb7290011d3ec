/**
 * The operations of any instance, as plain functions. No instance means the structural one. A
 * foreign instance is called as a method, guarded against cycles, and has its results put in range.
 */
import { shapeOf } from '../shape/Shape.js'
import {
  type Comparer,
  type Equality,
  type Hashing,
  type Instance,
  type Ordering,
  sign,
} from '../typeclass/instances.js'
import { hashNumber } from '../typeclass/mix.js'
import { isObject } from '../typeclass/objects.js'
import { MAY_CACHE, walkHash } from '../walk/hashing.js'
import { type Relation, type Step, walkedCompare, walkedEquals } from '../walk/pairs.js'
import { STRUCTURAL } from './rules.js'

const askInstance: Step<Instance> = (a, b, _pending, instance) => Boolean(instance.equals!(a, b))

export function equalsOf(instance: Instance | undefined): Equality {
  if (!instance) return STRUCTURAL.equals
  if (shapeOf(instance)) return instance.equals!
  return walkedEquals(askInstance, instance)
}

const askForHash = (a: unknown, instance: Instance): number => hashNumber(instance.hash!(a))

export function hashOf(instance: Instance | undefined): Hashing {
  if (!instance) return STRUCTURAL.hash
  if (shapeOf(instance)) return instance.hash!
  return a => (isObject(a) ? walkHash(askForHash, a, instance, MAY_CACHE) : askForHash(a, instance))
}

const askForOrder: Relation<Ordering, Instance> = (a, b, instance) => sign(instance.compare!(a, b))

export function compareOf(instance: Instance | undefined): Comparer {
  if (!instance) return STRUCTURAL.compare
  if (shapeOf(instance)) return instance.compare!
  return walkedCompare(() => askForOrder, instance)
}
