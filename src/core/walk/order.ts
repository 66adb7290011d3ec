/**
 * The walk for order. See `context.ts` for the terms that all walks use.
 *
 * An order needs each answer at once, so this walk recurses. A pair that is met inside itself is
 * assumed to tie. A small, shallow pair only adds to the counts of depth and steps. A pair gets a
 * memo if it is deep, so that a cycle ends, or if it was costly, in case it is shared.
 */
import { isObject } from '../internal/objects.js'
import { refusal } from '../internal/refusal.js'
import type { Comparer, Ordering } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince, newContext } from './context.js'
import { enclosingContext } from './direct.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Orders two objects one level deep, and uses `partOps` to order their parts. */
export type OrderStep<PartOps, Result = Ordering> = (a: never, b: never, partOps: PartOps) => Result

/** A pair that is being ordered. The same object serves as its memo, if it needs one. */
export interface OrderMemo extends PairEntry {
  result: unknown
  /**
   * While the pair is `'open'`, its result is only assumed. The state becomes `'cyclic'` if the
   * pair is met inside itself, which uses that assumed result.
   */
  state: 'new' | 'open' | 'cyclic' | 'closed'
  readonly context: Context
  /** The context to restore when this pair closes. */
  readonly outerContext: Context | undefined
  readonly depth: number
  /** The step count when this pair opened. */
  readonly start: number
}

/** Describes a recursive relation for `walkedPairs`. */
interface Recursion<PartOps, Result> {
  /** The `partOps` to pass to each step. */
  readonly rule: PartOps
  /** The result to assume for a pair that is met inside itself. */
  readonly assumed: Result
  /** The words that start the error message for values that are too deep. */
  readonly culprit: string
  /** Called to throw an error if an assumed result was used and then proved wrong. */
  readonly refuse?: () => never
}

/**
 * Makes a recursive relation safe on any graph. `pick` chooses the step and returns before it runs,
 * which saves a stack frame for each level.
 */
export function walkedPairs<PartOps, Result>(
  pick: (a: unknown, b: unknown) => OrderStep<PartOps, Result>,
  { rule: partOps, assumed, culprit, refuse }: Recursion<PartOps, Result>,
): (a: unknown, b: unknown) => Result {
  function memoFor(a: object, b: object): OrderMemo {
    const outerContext = enclosingContext()
    const context = outerContext ?? newContext()
    const { depth } = context
    return (
      context.orders?.get(a, b, partOps) ?? {
        a,
        b,
        rule: partOps,
        older: undefined,
        result: assumed,
        state: 'new',
        context,
        outerContext,
        depth,
        start: countSteps(1),
      }
    )
  }

  function open(memo: OrderMemo): void {
    checkDepth(memo.depth, culprit)
    current.context = memo.context
    memo.context.depth++
    memo.state = 'open'
    if (memo.depth >= SHALLOW) remember(memo)
  }

  function close(memo: OrderMemo, result: Result): Result {
    const { context, depth } = memo
    if (memo.state === 'cyclic' && result !== assumed) {
      context.orders = undefined
      refuse?.()
    }
    memo.result = result
    memo.state = 'closed'
    if (depth < SHALLOW && isCostlySince(memo.start)) remember(memo)
    context.depth = depth
    current.context = memo.outerContext
    return result
  }

  return (a, b) => {
    const step = pick(a, b)
    if (!isObject(a) || !isObject(b)) return step(a as never, b as never, partOps)
    const memo = memoFor(a, b)
    if (memo.state !== 'new') return recall(memo) as Result
    try {
      open(memo)
      return close(memo, step(a as never, b as never, partOps))
    } catch (error) {
      current.context = memo.outerContext
      memo.context.depth = memo.depth
      // Some memos may depend on this pair. Drop them all, in case the user's code catches the
      // error.
      memo.context.orders = undefined
      throw explainOverflow(error, memo.depth, culprit)
    }
  }
}

const remember = (memo: OrderMemo): unknown => (memo.context.orders ??= new PairMap()).add(memo)

function recall(memo: OrderMemo): unknown {
  if (memo.state === 'open') {
    memo.state = 'cyclic'
    memo.context.metCycle = true
  }
  return memo.result
}

/** Whether the running comparison has met a cycle. */
export const hasMetCycle = (): boolean => current.context?.metCycle === true

export function refuseCycle(): never {
  throw refusal(
    'compare: the values are cyclic and unequal, and so have no order.',
    'cyclic values that are unequal, and so have no order',
  )
}

/** Makes an order safe on cycles. Unequal cyclic values may have no first difference, and are then refused. */
export const walkedCompare = <PartOps>(
  pick: (a: unknown, b: unknown) => OrderStep<PartOps>,
  partOps: PartOps,
): Comparer =>
  walkedPairs(pick, {
    rule: partOps,
    assumed: 0,
    culprit: 'the values to order are',
    refuse: refuseCycle,
  })
