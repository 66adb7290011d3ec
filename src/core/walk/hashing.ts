/**
 * The walk that hashes. A value is hashed in full unless it is endless, as every cyclic one is. It
 * then gets a sketch: the hash of what lies near its top. Both depend only on the tree that the value
 * unfolds into, so equal graphs hash alike, however each is rolled up.
 */
import type { Can, Hashing, Walk } from '../typeclass/instances.js'
import {
  type Context,
  countSteps,
  current,
  inOneCall,
  isCostlySince,
  newContext,
} from './context.js'
import { callDirectly, HASHES } from './direct.js'
import {
  hashInFull,
  type HashStep,
  IN_FULL,
  isExactSince,
  rememberHash,
  RESTART,
  tryInFull,
} from './fullHash.js'
import { SHORT_ARRAY } from './limit.js'

/** About the number of objects in a sketch. */
export const PARTIAL_HASH_BUDGET = 256

/** The budget for an object's own primitives, and nothing below them. */
export const PRIMITIVES_ONLY = 1

/** A sketch that is running. It is the `walk` that steps hand on. */
export interface PartialHash {
  readonly context: Context
  /** That of the next object. */
  readonly budget: number
  /** The objects that have been met with this budget. */
  count: number
}

export const isHashing = (): boolean =>
  (current.context?.pass ?? current.context?.sketch) !== undefined

export const isPartialHash = (walk: Walk | undefined): boolean =>
  walk !== undefined && walk === current.context?.sketch

/**
 * The hash of an object. `size` is the number of members, if it is a collection.
 *
 * Law: the user's code gets the hash for an acyclic value that it would get at the top, and may cache
 * it. So a sketch cuts a value short only if it is endless, or if eqby itself asks, with `walk`.
 */
export function walkHash<Rule>(
  step: HashStep<Rule>,
  rule: Rule,
  value: object,
  walk?: Walk,
  size = 0,
): number {
  const pass = current.context?.pass
  if (!pass) {
    return isPartialHash(walk)
      ? sketchOf(walk as PartialHash, step, value, rule, size)
      : inFullOrSketch(step, value, rule, size)
  }
  if (walk === pass) return hashInFull(pass, step, value, rule)
  // The user's code may catch an error from here, and the pass must then go on from where it was.
  const { depth, deepest } = pass
  try {
    return hashInFull(pass, step, value, rule)
  } finally {
    pass.depth = depth
    if (pass.deepest < deepest) pass.deepest = deepest
  }
}

/**
 * The hash of an object by a direct call, or `undefined` if it needs the walk. The hash of a cyclic or
 * very deep value depends on where the walk begins. So such a value starts over, once, at the top.
 */
export function hashDirectly<A>(run: (value: A) => number, value: A): number | undefined {
  if (isHashing()) return undefined
  const isInner = HASHES.depth > 0
  const { deepHashes } = current
  try {
    const hash = callDirectly(HASHES, run, value)
    if (isInner || isExactSince(deepHashes)) return hash
  } catch (error) {
    if (isInner || isExactSince(deepHashes)) throw error
  }
  return undefined
}

/** For a call from the user's code. If that lies in a sketch, an endless value goes on with its budget. */
function inFullOrSketch<Rule>(
  step: HashStep<Rule>,
  value: object,
  rule: Rule,
  size: number,
): number {
  const outer = current.context
  const context = outer ?? newContext()
  try {
    current.context = context
    const hash = tryInFull(context, step, value, rule)
    if (hash !== undefined) return hash
    if (HASHES.depth > 0) throw RESTART
    const sketch = context.sketch ?? { context, budget: PARTIAL_HASH_BUDGET, count: 0 }
    return sketchOf(sketch, step, value, rule, size)
  } finally {
    current.context = outer
  }
}

/** Primitives are free. The objects directly inside share the budget, and get half of it at most. */
function sketchOf<Rule>(
  sketch: PartialHash,
  step: HashStep<Rule>,
  value: object,
  rule: Rule,
  size: number,
): number {
  const { context, budget } = sketch
  sketch.count++
  if (budget < 1) return 0
  // To read all of a large collection pays only if that gives its true hash. Else its size stands for it.
  if (size > SHORT_ARRAY && size > budget) return tryInFull(context, step, value, rule) ?? size
  const memo = context.hashes?.get(value, budget, rule)
  if (memo) return memo.hash
  const outer = context.sketch
  const start = countSteps(1)
  try {
    // A first run, with no budget, counts the objects. A second one gives each its share.
    const counting = (context.sketch = { context, budget: 0, count: 0 })
    let hash = step(value as never, counting, rule)
    const share = counting.count && Math.floor(budget / Math.max(2, counting.count))
    if (share > 0)
      hash = step(value as never, (context.sketch = { context, budget: share, count: 0 }), rule)
    if (share > 0 || isCostlySince(start))
      rememberHash(context, value, budget, rule, { hash, height: 0 })
    return hash
  } finally {
    context.sketch = outer
  }
}

/** A hash that is no part of any that may be running. With a `budget`, it is a sketch. */
export function hashIndependently(hash: Hashing, value: unknown, budget = IN_FULL): number {
  if (budget === IN_FULL && !isHashing() && HASHES.depth === 0) return hash(value)
  return apart(context => {
    if (budget !== IN_FULL) context.sketch = { context, budget, count: 0 }
    return hash(value, context.sketch)
  })
}

/** Sets aside any hash that is running. */
const apart = <Result>(run: (context: Context) => Result): Result =>
  inOneCall(context => {
    const { pass, sketch } = context
    const { depth, start } = HASHES
    try {
      HASHES.depth = 0
      context.pass = context.sketch = undefined
      return run(context)
    } finally {
      context.pass = pass
      context.sketch = sketch
      HASHES.depth = depth
      HASHES.start = start
    }
  })

/** Whether any of the values is endless, as the entities of a graph are. */
export const anyIsCyclicOrTooDeep = (values: readonly unknown[], hash: Hashing): boolean =>
  apart(context => tryInFull(context, hashAll, values, { hash }) === undefined)

const hashAll = (values: unknown[], walk: Walk | undefined, { hash }: Can<'hash'>): number =>
  values.reduce<number>((sum, value) => sum + hash(value, walk), 0)
