/**
 * The walk for equality. See `context.ts` for the terms that all walks use.
 *
 * For the top 32 levels it simply recurses, even around a cycle. Deeper pairs go on a worklist, so
 * that depth cannot overflow the stack. A pair on the worklist is assumed to be equal while its
 * parts are compared (coinduction), so a cycle ends when it reaches that pair again.
 *
 * A query is a comparison whose caller needs the final answer at once. A memo made during an
 * assumption is provisional. If the query that made the memo finds its pair unequal, the memo is
 * withdrawn, and its pair must be compared again when it is next met.
 *
 * Law: for an acyclic pair, a nested call from the user's code gets the same answer as a top-level
 * call. This holds because the worklist is a stack, so only the ancestors of the current pair are
 * ever assumed.
 */
import { isObject } from '../internal/objects.js'
import type { Equality, Walk } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince, newContext } from './context.js'
import { enclosingContext } from './direct.js'
import { isPastLimit, refuseIfInfinite } from './infinite.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Compares two objects one level deep, and uses `partOps` to compare their parts. */
export type EqualityStep<PartOps> = (
  a: never,
  b: never,
  walk: Walk | undefined,
  partOps: PartOps,
) => boolean

/** A pair of objects, and what is known so far about their equality. */
export interface EqualityMemo extends PairEntry {
  readonly b: object
  readonly step: EqualityStep<never>
  /** A `'new'` pair has not been added to the memos yet. */
  state: 'new' | 'assumed' | 'equal' | 'unequal' | 'withdrawn'
  /** If this memo is provisional, the provisional memo that was made before it. */
  previous: EqualityMemo | undefined
}

/** A pair whose caller needs the answer at once. Steps pass it along as `walk`. */
export interface Query {
  readonly context: Context
  readonly pair: EqualityMemo
  /** The context and the query to restore when this query closes. */
  readonly outerContext: Context | undefined
  readonly outer: Query | undefined
  /** The step count when this query opened. */
  readonly start: number
  /** The depth of the pair that is being compared. */
  depth: number
  /** The deferred pairs, which must also be equal for the answer to be `true`. */
  worklist: EqualityMemo[] | undefined
  /** The newest provisional memo that existed when this query opened. */
  readonly before: EqualityMemo | undefined
}

/**
 * Law: where no linear method exists, the work is limited and exceeding the limit throws. Members
 * of cyclic sets that look alike can only be matched by trial, and each failed trial withdraws
 * every memo that depended on it.
 */
const MAX_RETRIES = 200_000

/** The number of pairs between two checks for an infinite value. */
const CHECK_EVERY = 10_000

const ERROR_SUBJECT = 'hand-written equals methods, or members of sets that look alike, are'

const newMemo = (
  step: EqualityStep<never>,
  partOps: unknown,
  a: object,
  b: object,
): EqualityMemo => ({
  a,
  b,
  rule: partOps,
  older: undefined,
  step,
  state: 'new',
  previous: undefined,
})

/**
 * Whether two values are equal according to `step`.
 *
 * With `walk`, the pair joins the open query and may be deferred. Pass `walk` only if you AND the
 * results together, because `true` may be provisional. Without `walk`, the call opens its own query
 * and finishes all its deferred pairs before it returns.
 */
export function walkEquals<PartOps>(
  step: EqualityStep<PartOps>,
  partOps: PartOps,
  a: unknown,
  b: unknown,
  walk?: Walk,
): boolean {
  if (!isObject(a) || !isObject(b)) return step(a as never, b as never, undefined, partOps)
  if (walk && walk === current.context?.goal) return joinQuery(walk as Query, step, partOps, a, b)
  const query = queryFor(step, partOps, a, b)
  if (typeof query === 'boolean') return query
  try {
    openQuery(query)
    return closeQuery(query, step(a as never, b as never, query, partOps) && drainWorklist(query))
  } catch (error) {
    current.context = query.outerContext
    query.context.goal = query.outer
    // Some memos may depend on this query. Drop them all, in case the user's code catches the
    // error.
    query.context.equalities = undefined
    throw explainOverflow(error, query.depth, ERROR_SUBJECT)
  }
}

// This uses `bind` because a closure would take one more stack frame for each level.
export const walkedEquals = <PartOps>(step: EqualityStep<PartOps>, partOps: PartOps): Equality =>
  (walkEquals<PartOps>).bind(undefined, step, partOps)

/** Returns the answer if a memo has it, and a new query otherwise. */
function queryFor(
  step: EqualityStep<never>,
  partOps: unknown,
  a: object,
  b: object,
): Query | boolean {
  const outerContext = enclosingContext()
  const known = outerContext && recall(outerContext, a, b, partOps)
  if (known !== undefined) return known
  const context = outerContext ?? newContext()
  const { goal: outer, provisional: before } = context
  const depth = outer ? outer.depth + 1 : 0
  checkDepth(depth, ERROR_SUBJECT)
  const pair = newMemo(step, partOps, a, b)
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

function openQuery(query: Query): void {
  const context = (current.context = query.context)
  context.goal = query
  if (!query.outer) context.retries = undefined
  // A cycle through nested queries is followed until it is `SHALLOW` levels deep, and then ends at
  // this memo. The memo is a copy, because `closeQuery` adds the pair itself and an entry can be
  // added only once.
  if (query.depth >= SHALLOW) remember(context, { ...query.pair }, 'assumed')
}

/** Compares a pair as part of the open query, or defers it and returns `true`. */
function joinQuery(
  query: Query,
  step: EqualityStep<never>,
  partOps: unknown,
  a: object,
  b: object,
): boolean {
  const { context } = query
  // Once one pair is deferred, all later pairs of this query are deferred too. Otherwise each would
  // recurse around the cycle again.
  if (query.depth >= SHALLOW || query.worklist) {
    ;(query.worklist ??= []).push(newMemo(step, partOps, a, b))
    return true
  }
  const known = recall(context, a, b, partOps)
  if (known !== undefined) return known
  const start = countSteps(1)
  query.depth++
  const equal = step(a as never, b as never, query, partOps as never)
  query.depth--
  if (!isCostlySince(start)) return equal
  // If a part was deferred, `equal` is not certain yet. Defer this pair too, so that it gets a
  // memo.
  if (equal && query.worklist) return joinQuery(query, step, partOps, a, b)
  remember(context, newMemo(step, partOps, a, b), equal ? 'equal' : 'unequal')
  return equal
}

/**
 * Compares the deferred pairs depth first. A pair stays on the list, assumed equal, until all the
 * pairs that its step added are done.
 */
function drainWorklist(query: Query): boolean {
  const { context, worklist } = query
  let levels = 0
  let pairs = 0
  while (worklist?.length) {
    const memo = worklist[worklist.length - 1]!
    const { step, a, b, rule: partOps } = memo
    if (memo.state === 'assumed') {
      memo.state = 'equal'
      levels--
    }
    const known = memo.state === 'equal' || recall(context, a, b, partOps)
    if (known === false) return false
    if (known) worklist.pop()
    else {
      countSteps(1)
      remember(context, memo, 'assumed')
      levels++
      if (
        ++pairs % CHECK_EVERY === 0 &&
        isPastLimit(levels, worklist.length, (current.steps - query.start) | 0)
      )
        refuseIfInfinite(worklist, it => partsOf(query, it))
      if (!step(a as never, b as never, query, partOps as never)) return false
    }
  }
  return true
}

/** Runs a step again, and returns the pairs that it would add to the worklist. */
function partsOf(query: Query, { step, a, b, rule: partOps }: EqualityMemo): EqualityMemo[] {
  const { worklist } = query
  const parts = (query.worklist = [])
  step(a as never, b as never, query, partOps as never)
  query.worklist = worklist
  return parts
}

/** Ends a query. If its pair is unequal, the provisional memos made during it are withdrawn. */
function closeQuery(query: Query, equal: boolean): boolean {
  const { context, pair, start, depth, before } = query
  if (!equal) {
    for (let memo = context.provisional; memo !== before; memo = memo!.previous)
      memo!.state = 'withdrawn'
  }
  // If no outer query has an assumption, everything that this query found is now certain.
  if (!equal || !before) context.provisional = before
  if (depth >= SHALLOW || isCostlySince(start)) remember(context, pair, equal ? 'equal' : 'unequal')
  context.goal = query.outer
  current.context = query.outerContext
  return equal
}

/** Returns the answer from a memo, or `undefined` if the pair must be compared. */
function recall(context: Context, a: object, b: object, partOps: unknown): boolean | undefined {
  const state = context.equalities?.get(a, b, partOps)?.state
  if (state === undefined) return undefined
  // The pair was met inside itself, so the values are cyclic. Count retries from now on.
  if (state === 'assumed') context.retries ??= 0
  if (state !== 'withdrawn') return state !== 'unequal'
  if (context.goal && context.retries !== undefined && ++context.retries > MAX_RETRIES) {
    throw new RangeError(
      `eqby: too many members of cyclic sets look alike. The limit is ${MAX_RETRIES} retries. Compare them by an id.`,
    )
  }
  return undefined
}

/** Stores a memo. An assumption is provisional, and so is every memo made while one exists. */
function remember(context: Context, memo: EqualityMemo, state: EqualityMemo['state']): void {
  memo.state = state
  memo.previous = context.provisional
  if (state === 'assumed' || memo.previous) context.provisional = memo
  ;(context.equalities ??= new PairMap()).add(memo, context.provisional === memo)
}
