/**
 * All that the walks of equality, hash and order know lies in one context.
 *
 * Law: it begins and ends with the outermost call, whatever is thrown. So whoever changes `current`
 * puts it back after an error by assignments alone: a call could overflow the stack once more.
 */
import { sharedAs } from '../internal/shared.js'
import type { EqualityMemo, Query } from './equality.js'
import type { HashMemo, Pass } from './fullHash.js'
import type { PartialHash } from './hashing.js'
import { SHALLOW } from './limit.js'
import type { OrderMemo } from './order.js'
import type { PairMap } from './PairMap.js'

export interface Context {
  /** Equality: the innermost open goal. */
  goal: Query | undefined
  /** Equality: the withdrawn pairs that were met again, once there has been a back edge. */
  retries: number | undefined
  equalities: PairMap<EqualityMemo> | undefined
  /** Equality: the newest memo that rests on an assumption. It links to those before it. */
  provisional: EqualityMemo | undefined
  /** Hash: the full hash or else the sketch that is running. */
  pass: Pass | undefined
  sketch: PartialHash | undefined
  hashes: PairMap<HashMemo> | undefined
  /** Order: the levels that are open. */
  depth: number
  orders: PairMap<OrderMemo> | undefined
  metCycle: boolean
  /** Whether a direct call has turned out to be large. No further one is then made. */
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

/** The counters only ever run on, and only differences are read. So none can be stale. */
export const current = /* @__PURE__ */ sharedAs('walk', {
  context: undefined as Context | undefined,
  /** One step for each object that is entered, and for each of its items or properties. */
  steps: 0,
  /** The hashes that went deep. See `isExactSince`. */
  deepHashes: 0,
  /** The times that a method named `compare` has thrown, or given answers that were not opposite. */
  falseOrders: 0,
})

/** Counts steps, and gives the count from before them. */
export function countSteps(count: number): number {
  const before = current.steps
  current.steps = (before + count) | 0
  return before
}

/** A part that takes more steps than this gets a memo. */
const COSTLY = 128

/**
 * Law: reads are in proportion to the graph, however much of it is shared. A part that was costly
 * gets a memo, and so is read once. Any other is small, and needs none.
 */
export const isCostlySince = (start: number): boolean => ((current.steps - start) | 0) > COSTLY

/** Whether calls of equality or order are nested deeply on the stack. */
export function isDeepInside(): boolean {
  const { context } = current
  return context !== undefined && context.depth + (context.goal?.depth ?? 0) > 2 * SHALLOW
}

/** Runs many operations as one call, so that each can use what the earlier ones found. */
export function inOneCall<Result>(run: (context: Context) => Result): Result {
  const outer = current.context
  try {
    return run((current.context ??= newContext()))
  } finally {
    current.context = outer
  }
}
