/**
 * The state of the walks. A walk is the traversal that makes equality, hash or order safe on values
 * that are cyclic, deep or have shared parts. Read this file first, and then `equality.ts`.
 *
 * A walk knows nothing about arrays or records. Its caller passes a `step`, which goes one level
 * into a value, and `partOps`, the operations that the step applies to the parts it finds there.
 * For an array, the step is the loop and `partOps` compares or hashes one item. A walk may cache a
 * result as a memo, which lasts until the outermost call returns.
 *
 * Law: the context begins and ends with the outermost call, whatever is thrown. Code that changes
 * `current` must restore it after an error with plain assignments, because a function call could
 * overflow the stack again.
 */
import { sharedAs } from '../internal/shared.js'
import type { EqualityMemo, Query } from './equality.js'
import type { HashMemo, Pass } from './fullHash.js'
import type { PartialHash } from './hashing.js'
import { SHALLOW } from './limit.js'
import type { OrderMemo } from './order.js'
import type { PairMap } from './PairMap.js'

/**
 * The state of one outermost call. Other builds of eqby read it, so its property names are fixed.
 */
export interface Context {
  /** Equality: the innermost running comparison whose caller needs the answer at once. */
  goal: Query | undefined
  /**
   * Equality: how often a pair had to be compared again because its memo was withdrawn. It is
   * `undefined` until a cycle is found.
   */
  retries: number | undefined
  /** Equality: the memos. */
  equalities: PairMap<EqualityMemo> | undefined
  /** Equality: the newest memo that depends on an assumption. It links to the earlier ones. */
  provisional: EqualityMemo | undefined
  /** Hash: the running attempt at a full hash. */
  pass: Pass | undefined
  /** Hash: the running partial hash. It is ignored while there is a `pass`. */
  sketch: PartialHash | undefined
  /** Hash: the memos. */
  hashes: PairMap<HashMemo> | undefined
  /** Order: the current depth of nesting. */
  depth: number
  /** Order: the memos. */
  orders: PairMap<OrderMemo> | undefined
  /** Order: whether a pair has been met inside itself. */
  metCycle: boolean
  /**
   * Whether the direct calls (see `direct.ts`) have passed their limit on depth or steps. If so,
   * the walk handles every further object.
   */
  isLarge: boolean
}

export const newContext = (): Context => ({
  goal: undefined,
  equalities: undefined,
  provisional: undefined,
  retries: undefined,
  pass: undefined,
  sketch: undefined,
  hashes: undefined,
  depth: 0,
  orders: undefined,
  metCycle: false,
  isLarge: false,
})

/**
 * The running context, and three counters. The counters are never reset and callers only look at
 * how they change, so an earlier call cannot leave a stale value.
 */
export const current = /* @__PURE__ */ sharedAs('walk', {
  context: undefined as Context | undefined,
  /** One step for each object that is entered, and for each of its items or properties. */
  steps: 0,
  /** Counts the hashes of values that are cyclic or near the depth limit. See `isExactSince`. */
  deepHashes: 0,
  /**
   * Counts how often a user's `compare` method threw, or did not reverse its result when the two
   * objects were swapped. A hash table that sees this count change stops trusting its binary
   * search.
   */
  falseOrders: 0,
})

/** Adds to the step counter, and returns its previous value. */
export function countSteps(count: number): number {
  const before = current.steps
  current.steps = (before + count) | 0
  return before
}

/** A part that takes more steps than this gets a memo. */
const MAX_CHEAP_STEPS = 128

/**
 * Whether the work since `start` deserves a memo.
 *
 * Law: the number of reads is proportional to the size of the graph, however much of it is shared.
 * A costly part gets a memo and is read only once. Any other part is cheap to read again.
 */
export const isCostlySince = (start: number): boolean =>
  ((current.steps - start) | 0) > MAX_CHEAP_STEPS

/** Whether calls of equality or order are nested deeply on the stack. */
export function isDeepInside(): boolean {
  const { context } = current
  return context !== undefined && context.depth + (context.goal?.depth ?? 0) > 2 * SHALLOW
}

/** Runs several operations in one context, so that each can use the memos of the earlier ones. */
export function inOneCall<Result>(run: (context: Context) => Result): Result {
  const outer = current.context
  try {
    return run((current.context ??= newContext()))
  } finally {
    current.context = outer
  }
}
