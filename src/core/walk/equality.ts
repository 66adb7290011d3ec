/**
 * The walk of equality. For the top 32 levels it only recurses, and a cycle goes round and round.
 * Below that it keeps the pairs on a worklist, so that no depth fills the stack. There it is
 * coinductive: a pair is assumed equal while its parts are compared, so a cycle ends on a back edge.
 *
 * Law: the user's code gets the answer for an acyclic pair that it would get at the top. That holds
 * because the worklist is a stack: only the pairs around the current one are ever assumed.
 */
import { isObject } from '../internal/objects.js'
import type { Equality, Walk } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince, newContext } from './context.js'
import { isPastLimit, refuseIfInfinite } from './infinite.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Goes one level into two objects. `rule` has the operations for what it finds there. */
export type EqualityStep<Rule> = (a: never, b: never, walk: Walk | undefined, rule: Rule) => boolean

export interface EqualityMemo extends PairEntry {
  readonly b: object
  readonly step: EqualityStep<never>
  /** A new one is on a worklist, and not yet among the memos. */
  state: 'new' | 'assumed' | 'equal' | 'unequal' | 'withdrawn'
  /** If it is provisional: the provisional memo before it. */
  previous: EqualityMemo | undefined
}

/** A pair whose caller needs the answer at once. It is the `walk` that steps hand on. */
export interface Query {
  readonly context: Context
  readonly pair: EqualityMemo
  /** What `current` and the context had before this goal. */
  readonly outerContext: Context | undefined
  readonly outer: Query | undefined
  /** The count of steps at its start. */
  readonly start: number
  /** The level of the pair that is being compared. */
  depth: number
  /** The pairs that must be equal too. */
  worklist: EqualityMemo[] | undefined
  /** The newest provisional memo from before this goal. */
  readonly before: EqualityMemo | undefined
}

/**
 * Law: where no linear method exists, a limit on steps gives an error. Look-alike members of cyclic
 * sets can only be paired by trial, and each wrong trial withdraws all that rested on it.
 */
const MOST_RETRIES = 200_000

/** The pairs between two checks for an endless value. */
const CHECK_EVERY = 10_000

const CULPRIT = 'hand-written equals methods, or members of sets that look alike, are'

const memoOn = (step: EqualityStep<never>, rule: unknown, a: object, b: object): EqualityMemo => ({
  a,
  b,
  rule,
  older: undefined,
  step,
  state: 'new',
  previous: undefined,
})

/**
 * Whether two values are equal by `step`. A caller that hands on `walk` joins the open goal, and may
 * get `true` for a pair that is left for later. Any other caller opens a goal of its own.
 */
export function walkEquals<Rule>(
  step: EqualityStep<Rule>,
  rule: Rule,
  a: unknown,
  b: unknown,
  walk?: Walk,
): boolean {
  if (!isObject(a) || !isObject(b)) return step(a as never, b as never, undefined, rule)
  if (walk && walk === current.context?.goal) return join(walk as Query, step, rule, a, b)
  const goal = goalFor(step, rule, a, b)
  if (typeof goal === 'boolean') return goal
  try {
    open(goal)
    return close(goal, step(a as never, b as never, goal, rule) && workOff(goal))
  } catch (error) {
    current.context = goal.outerContext
    goal.context.goal = goal.outer
    // Some memos may rest on this goal. If the error is caught, the rest of the call does without.
    goal.context.equalities = undefined
    throw explainOverflow(error, goal.depth, CULPRIT)
  }
}

// Bound, since a closure would take one more stack frame for each level.
export const walkedEquals = <Rule>(step: EqualityStep<Rule>, rule: Rule): Equality =>
  (walkEquals<Rule>).bind(undefined, step, rule)

/** A new goal, or the answer if it is known. */
function goalFor(step: EqualityStep<never>, rule: unknown, a: object, b: object): Query | boolean {
  const outerContext = current.context
  const known = outerContext && recall(outerContext, a, b, rule)
  if (known !== undefined) return known
  const context = outerContext ?? newContext()
  const { goal: outer, provisional: before } = context
  const depth = outer ? outer.depth + 1 : 0
  checkDepth(depth, CULPRIT)
  const pair = memoOn(step, rule, a, b)
  return {
    context,
    pair,
    outerContext,
    outer,
    start: countSteps(1),
    depth,
    worklist: undefined,
    before,
  }
}

function open(goal: Query): void {
  const context = (current.context = goal.context)
  context.goal = goal
  if (!goal.outer) context.retries = undefined
  // A cycle through goals goes round until it is deep, and ends on the memo that it gets there.
  // That is a copy, since `close` adds the pair itself, and a memo can be added only once.
  if (goal.depth >= SHALLOW) remember(context, { ...goal.pair }, 'assumed')
}

/** Goes into a pair that is part of the open goal, or leaves it for later. */
function join(
  goal: Query,
  step: EqualityStep<never>,
  rule: unknown,
  a: object,
  b: object,
): boolean {
  const { context } = goal
  // Once a value has proved deep, all its pairs go on the list, or each would go round the cycle again.
  if (goal.depth >= SHALLOW || goal.worklist) {
    ;(goal.worklist ??= []).push(memoOn(step, rule, a, b))
    return true
  }
  const known = recall(context, a, b, rule)
  if (known !== undefined) return known
  const start = countSteps(1)
  goal.depth++
  const equal = step(a as never, b as never, goal, rule as never)
  goal.depth--
  if (!isCostlySince(start)) return equal
  // If a part was left for later, `equal` is not sure yet. So the pair goes on the list too, for its memo.
  if (equal && goal.worklist) return join(goal, step, rule, a, b)
  remember(context, memoOn(step, rule, a, b), equal ? 'equal' : 'unequal')
  return equal
}

/** Depth first: a pair stays on the list, assumed, until all that its step has added is done. */
function workOff(goal: Query): boolean {
  const { context, worklist } = goal
  let levels = 0
  let pairs = 0
  while (worklist?.length) {
    const memo = worklist[worklist.length - 1]!
    const { step, a, b, rule } = memo
    if (memo.state === 'assumed') {
      memo.state = 'equal'
      levels--
    }
    const known = memo.state === 'equal' || recall(context, a, b, rule)
    if (known === false) return false
    if (known) worklist.pop()
    else {
      countSteps(1)
      remember(context, memo, 'assumed')
      levels++
      if (
        ++pairs % CHECK_EVERY === 0 &&
        isPastLimit(levels, worklist.length, (current.steps - goal.start) | 0)
      )
        refuseIfInfinite(worklist, it => partsOf(goal, it))
      if (!step(a as never, b as never, goal, rule as never)) return false
    }
  }
  return true
}

/** The pairs that a step adds to the worklist. They are read anew, and not added. */
function partsOf(goal: Query, { step, a, b, rule }: EqualityMemo): EqualityMemo[] {
  const { worklist } = goal
  const parts = (goal.worklist = [])
  step(a as never, b as never, goal, rule as never)
  goal.worklist = worklist
  return parts
}

/** If the goal has failed, so have its assumptions. If it has held, only those of outer goals are left. */
function close(goal: Query, equal: boolean): boolean {
  const { context, pair, start, depth, before } = goal
  if (!equal) {
    for (let memo = context.provisional; memo !== before; memo = memo!.previous)
      memo!.state = 'withdrawn'
  }
  // With no assumption from before this goal, all that it has found is now sure.
  if (!equal || !before) context.provisional = before
  if (depth >= SHALLOW || isCostlySince(start)) remember(context, pair, equal ? 'equal' : 'unequal')
  context.goal = goal.outer
  current.context = goal.outerContext
  return equal
}

function recall(context: Context, a: object, b: object, rule: unknown): boolean | undefined {
  const state = context.equalities?.get(a, b, rule)?.state
  if (state === undefined) return undefined
  // A back edge: the values are cyclic, and from here on the retries count.
  if (state === 'assumed') context.retries ??= 0
  if (state !== 'withdrawn') return state !== 'unequal'
  if (context.goal && context.retries !== undefined && ++context.retries > MOST_RETRIES) {
    throw new RangeError(
      `eqby: too many members of cyclic sets look alike. The limit is ${MOST_RETRIES} retries. Compare them by an id.`,
    )
  }
  return undefined
}

/** An assumption is provisional, and so is all that is found while there is one. */
function remember(context: Context, memo: EqualityMemo, state: EqualityMemo['state']): void {
  memo.state = state
  memo.previous = context.provisional
  if (state === 'assumed' || memo.previous) context.provisional = memo
  ;(context.equalities ??= new PairMap()).add(memo, context.provisional === memo)
}
