/**
 * The walk for hashing. See `context.ts` for the terms that all walks use.
 *
 * A value is hashed in full (see `fullHash.ts`) unless it is cyclic or too deep. Such a value gets
 * a partial hash, which covers only the objects near its top. Both hashes depend only on the tree
 * that the value unfolds into, so equal graphs hash alike even if their cycles differ in length.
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

/** The approximate number of objects that a partial hash covers. */
export const PARTIAL_HASH_BUDGET = 256

/** The budget that covers an object's own primitives and none of the objects inside it. */
export const PRIMITIVES_ONLY = 1

/** One level of a running partial hash. Steps pass it along as `walk`. */
export interface PartialHash {
  readonly context: Context
  /** Each object at this level may hash roughly this many objects: itself and those inside it. */
  readonly budget: number
  /** The number of objects met at this level so far. */
  count: number
}

export const isHashing = (): boolean =>
  (current.context?.pass ?? current.context?.sketch) !== undefined

export const isPartialHash = (walk: Walk | undefined): boolean =>
  walk !== undefined && walk === current.context?.sketch

/**
 * Returns the hash of an object. `size` is its number of members, if it is a collection.
 *
 * Law: for an acyclic value, a nested call from the user's code gets the same hash as a top-level
 * call, and may cache it. So a value is hashed partially only if it is cyclic or too deep, or if
 * eqby itself passes the state of a running partial hash as `walk`.
 */
export function walkHash<PartOps>(
  step: HashStep<PartOps>,
  partOps: PartOps,
  value: object,
  walk?: Walk,
  size = 0,
): number {
  const pass = current.context?.pass
  if (!pass) {
    return isPartialHash(walk)
      ? hashPartially(walk as PartialHash, step, value, partOps, size)
      : hashFullyOrPartially(step, value, partOps, size)
  }
  if (walk === pass) return hashInFull(pass, step, value, partOps)
  // The running pass was not given as `walk`, so this call may come from the user's code. That code
  // may catch an error, and the pass must then continue at its old depth.
  const { depth, deepest } = pass
  try {
    return hashInFull(pass, step, value, partOps)
  } finally {
    pass.depth = depth
    if (pass.deepest < deepest) pass.deepest = deepest
  }
}

/**
 * Hashes an object by a direct call (see `direct.ts`), or returns `undefined` if it needs the walk.
 * The hash of a cyclic or very deep value depends on where the walk begins, so such a value starts
 * over, once, from the outermost direct call.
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

/**
 * Tries a full hash, and falls back to a partial one. If the user's code makes this call during a
 * partial hash, the fallback continues with the budget of that hash.
 */
function hashFullyOrPartially<PartOps>(
  step: HashStep<PartOps>,
  value: object,
  partOps: PartOps,
  size: number,
): number {
  const outer = current.context
  const context = outer ?? newContext()
  try {
    current.context = context
    const hash = tryInFull(context, step, value, partOps)
    if (hash !== undefined) return hash
    if (HASHES.depth > 0) throw RESTART
    const partial = context.sketch ?? { context, budget: PARTIAL_HASH_BUDGET, count: 0 }
    return hashPartially(partial, step, value, partOps, size)
  } finally {
    current.context = outer
  }
}

/**
 * Hashes the top of a value. Primitives use none of the budget. The objects directly inside the
 * value divide its budget evenly, and none gets more than half.
 */
function hashPartially<PartOps>(
  partial: PartialHash,
  step: HashStep<PartOps>,
  value: object,
  partOps: PartOps,
  size: number,
): number {
  const { context, budget } = partial
  partial.count++
  if (budget < 1) return 0
  // A large collection is worth reading only if that yields its full hash. Otherwise use its size.
  if (size > SHORT_ARRAY && size > budget) return tryInFull(context, step, value, partOps) ?? size
  const memo = context.hashes?.get(value, budget, partOps)
  if (memo) return memo.hash
  const outer = context.sketch
  const start = countSteps(1)
  try {
    // The first run has no budget and counts the objects inside. The second gives each its share.
    const counting = (context.sketch = { context, budget: 0, count: 0 })
    let hash = step(value as never, counting, partOps)
    const budgetPerPart = counting.count && Math.floor(budget / Math.max(2, counting.count))
    if (budgetPerPart > 0)
      hash = step(
        value as never,
        (context.sketch = { context, budget: budgetPerPart, count: 0 }),
        partOps,
      )
    if (budgetPerPart > 0 || isCostlySince(start))
      rememberHash(context, value, budget, partOps, { hash, height: 0 })
    return hash
  } finally {
    context.sketch = outer
  }
}

/**
 * Hashes a value independently of any running hash. With a finite `budget`, the hash is partial.
 */
export function hashIndependently(hash: Hashing, value: unknown, budget = IN_FULL): number {
  if (budget === IN_FULL && !isHashing() && HASHES.depth === 0) return hash(value)
  return outsideRunningHash(context => {
    if (budget !== IN_FULL) context.sketch = { context, budget, count: 0 }
    return hash(value, context.sketch)
  })
}

/** Suspends any running hash while `run` is called. */
const outsideRunningHash = <Result>(run: (context: Context) => Result): Result =>
  inOneCall(context => {
    const { pass, sketch: partial } = context
    const { depth, start } = HASHES
    try {
      HASHES.depth = 0
      context.pass = context.sketch = undefined
      return run(context)
    } finally {
      context.pass = pass
      context.sketch = partial
      HASHES.depth = depth
      HASHES.start = start
    }
  })

/** Whether any of the values is cyclic or too deep, as entities that refer to each other are. */
export const anyIsCyclicOrTooDeep = (values: readonly unknown[], hash: Hashing): boolean =>
  outsideRunningHash(context => tryInFull(context, hashAll, values, { hash }) === undefined)

const hashAll = (values: unknown[], walk: Walk | undefined, { hash }: Can<'hash'>): number =>
  values.reduce<number>((sum, value) => sum + hash(value, walk), 0)
