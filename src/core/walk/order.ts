/**
 * The walk of order. An order needs each answer at once, so it recurses. A pair that is met inside
 * itself is assumed to be level. Small values pay for a counter only: a pair gets a memo if it is
 * deep, which ends a cycle, or if it was costly, in case it is shared.
 */
import { isObject } from '../internal/objects.js'
import { refusal } from '../internal/refusal.js'
import type { Comparer, Ordering } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince, newContext } from './context.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Goes one level into two objects. `rule` has the operations for what it finds there. */
export type OrderStep<Rule, Result = Ordering> = (a: never, b: never, rule: Rule) => Result

/** A pair that is being ordered. It is its own memo, if it gets one. */
export interface OrderMemo extends PairEntry {
  result: unknown
  /** While the pair is open, its result is assumed. It is cyclic once a back edge has used that. */
  state: 'new' | 'open' | 'cyclic' | 'closed'
  readonly context: Context
  /** What `current` and the context had before this pair. */
  readonly outerContext: Context | undefined
  readonly depth: number
  /** The count of steps at its start. */
  readonly start: number
}

/** A recursive relation, and what to assume of a pair inside itself. */
interface Recursion<Rule, Result> {
  readonly rule: Rule
  readonly assumed: Result
  readonly culprit: string
  /** Throws, for a pair whose assumption was used and has proved wrong. */
  readonly refuse?: () => never
}

/** Makes a relation safe on any graph. `pick` returns before the step runs, which saves a stack frame. */
export function walkedPairs<Rule, Result>(
  pick: (a: unknown, b: unknown) => OrderStep<Rule, Result>,
  { rule, assumed, culprit, refuse }: Recursion<Rule, Result>,
): (a: unknown, b: unknown) => Result {
  function memoOn(a: object, b: object): OrderMemo {
    const outerContext = current.context
    const context = outerContext ?? newContext()
    const { depth } = context
    return (
      context.orders?.get(a, b, rule) ?? {
        a,
        b,
        rule,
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
    if (!isObject(a) || !isObject(b)) return step(a as never, b as never, rule)
    const memo = memoOn(a, b)
    if (memo.state !== 'new') return recall(memo) as Result
    try {
      open(memo)
      return close(memo, step(a as never, b as never, rule))
    } catch (error) {
      current.context = memo.outerContext
      memo.context.depth = memo.depth
      // Some memos may rest on this pair. If the error is caught, the rest of the call does without.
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

/** Whether the order that is being worked out has come round a cycle. */
export const hasMetCycle = (): boolean => current.context?.metCycle === true

export function refuseCycle(): never {
  throw refusal(
    'compare: the values are cyclic and unequal, and so have no order.',
    'cyclic values that are unequal, and so have no order',
  )
}

/** Makes an order safe on cycles. Unequal cyclic values may have no first difference, and are then refused. */
export const walkedCompare = <Rule>(
  pick: (a: unknown, b: unknown) => OrderStep<Rule>,
  rule: Rule,
): Comparer =>
  walkedPairs(pick, { rule, assumed: 0, culprit: 'the values to order are', refuse: refuseCycle })
