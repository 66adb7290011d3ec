/**
 * The walk of order. An order needs each answer at once, so it recurses. A pair that is met inside
 * itself is assumed to be level. Small values pay for a counter only: a pair gets a memo if it is
 * deep, which ends a cycle, or if it was costly, in case it is shared.
 */
import type { Comparer, Ordering } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { refusal } from '../typeclass/refusal.js'
import { type Context, countSteps, current, isCostlySince, newContext } from './context.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Goes one level into two objects. `rule` has the operations for what it finds there. */
export type OrderStep<Rule, Result = Ordering> = (a: never, b: never, rule: Rule) => Result

export interface OrderMemo extends PairEntry {
  result: unknown
  /** While the pair is open, its result is assumed. A back edge is a use of that assumption. */
  state: 'open' | 'has a back edge' | 'closed'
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
  const remember = (context: Context, a: object, b: object): OrderMemo =>
    (context.orders ??= new PairMap()).add({
      a,
      b,
      rule,
      older: undefined,
      result: assumed,
      state: 'open',
    })

  function close(context: Context, memo: OrderMemo, result: Result): void {
    if (memo.state === 'has a back edge' && result !== assumed) {
      context.orders = undefined
      refuse?.()
    }
    memo.result = result
    memo.state = 'closed'
  }

  return (a, b) => {
    const step = pick(a, b)
    if (!isObject(a) || !isObject(b)) return step(a as never, b as never, rule)
    const outer = current.context
    const context = outer ?? newContext()
    let memo = context.orders?.get(a, b, rule)
    if (memo) return recall(context, memo) as Result
    const { depth } = context
    const start = countSteps(1)
    try {
      current.context = context
      context.depth = depth + 1
      checkDepth(depth, culprit)
      if (depth >= SHALLOW) memo = remember(context, a, b)
      const result = step(a as never, b as never, rule)
      if (memo || isCostlySince(start)) close(context, memo ?? remember(context, a, b), result)
      return result
    } catch (error) {
      // Some memos may rest on this pair. If the error is caught, the rest of the call does without.
      context.orders = undefined
      throw explainOverflow(error, depth, culprit)
    } finally {
      context.depth = depth
      current.context = outer
    }
  }
}

function recall(context: Context, memo: OrderMemo): unknown {
  if (memo.state === 'open') {
    memo.state = 'has a back edge'
    context.metCycle = true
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
