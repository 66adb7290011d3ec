/**
 * Opening a walk costs many times more than comparing a small object. So an object with methods of
 * its own is first handled by a direct call, which only counts its depth and its steps. If the
 * outermost direct call goes too deep or takes too many steps, the walk (see `context.ts`) takes
 * over, and handles cycles, depth and shared parts.
 */
import { sharedAs } from '../internal/shared.js'
import type { Comparer, Walk } from '../typeclass/instances.js'
import {
  type Context,
  countSteps,
  current,
  inOneCall,
  isCostlySince,
  newContext,
} from './context.js'

/** The direct calls that are on the stack. */
interface DirectCalls {
  depth: number
  /** The count of steps when the outermost one began. */
  start: number
}

/** Equality and order are counted together, because an order checks each tie with `equals`. */
export const COMPARISONS = /* @__PURE__ */ sharedAs('comparisons', { depth: 0, start: 0 })
export const HASHES = /* @__PURE__ */ sharedAs('hashes', { depth: 0, start: 0 })

const MAX_DIRECT_DEPTH = 16

/** The result of `run`, or `undefined` if the caller must use the walk. */
export function callDirectly<A, Result>(
  calls: DirectCalls,
  run: (a: A, b: A, walk?: Walk) => Result,
  a: A,
  b?: A,
  walk?: Walk,
): Result | undefined {
  const { depth } = calls
  const { context } = current
  if (context?.isLarge || (depth > 0 && walkTakesOver(calls))) return undefined
  if (depth === 0) calls.start = current.steps
  calls.depth = depth + 1
  try {
    const result = run(a, b!, walk)
    // If this call used up the steps, switch to the walk now, because the enclosing call or walk
    // may have more to read.
    if (depth > 0 || context) walkTakesOver(calls)
    return result
  } finally {
    calls.depth = depth
    if (depth === 0) current.context = context
  }
}

/**
 * Counts a step, and returns whether the walk must take over because the calls have grown large. The context
 * then stays open until the outermost direct call returns, so that all further walks share their memos.
 */
function walkTakesOver({ depth, start }: DirectCalls): boolean {
  countSteps(1)
  if (depth < MAX_DIRECT_DEPTH && !isCostlySince(start)) return false
  return ((current.context ??= newContext()).isLarge = true)
}

/** Wraps an order so that the walk handles every object, for values that are known to be large. */
export const withoutDirectCalls =
  (compare: Comparer): Comparer =>
  (a, b) =>
    inOneCall(context => {
      context.isLarge = true
      return compare(a, b)
    })

/**
 * The context that a new comparison joins, if any. Inside a direct call it opens one, so that all
 * the walks that one `equals` or `compareTo` method starts share their memos.
 */
export const enclosingContext = (): Context | undefined =>
  COMPARISONS.depth > 0 ? (current.context ??= newContext()) : current.context

/**
 * Whether compiled code must leave an object to the walk. That code asks before it enters a class
 * instance that holds other objects. The answer is `true` once the walk has taken over or has
 * memos, because compiled code ignores memos and would read shared parts again. Each call counts a
 * step, as the walk would.
 */
export function needsWalk(): boolean {
  const { context } = current
  countSteps(1)
  return context !== undefined && (context.isLarge || !!(context.equalities ?? context.orders))
}
