/**
 * Hashes a value in full, or finds that it is endless: cyclic, or over `MAX_DEPTH` levels high. Which
 * of the two it is depends on the value alone, never on the room that is left on the stack.
 */
import type { Walk } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince } from './context.js'
import { explainOverflow, MAX_DEPTH, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Goes one level into an object. `rule` has the operations for what it finds there. */
export type HashStep<Rule> = (value: never, walk: Walk | undefined, rule: Rule) => number

/** A hash, and the levels that its value takes. */
export interface Measured {
  readonly hash: number
  readonly height: number
}

/** Its `b` is the budget of a sketch, or `IN_FULL`. */
export interface HashMemo extends PairEntry, Measured {}

export const IN_FULL = Infinity

/** The height of a value that unfolds without end, or further than a pass goes. */
export const TOO_DEEP = Infinity

/** An object to hash, and its level. */
interface Visit {
  readonly step: HashStep<never>
  readonly value: object
  readonly rule: unknown
  readonly depth: number
  /** The start of the pass that it was met in. */
  readonly above: Visit | undefined
}

/** One descent from `start`. It is the `walk` that steps hand on. */
export interface Pass {
  readonly context: Context
  readonly start: Visit
  depth: number
  /** The greatest depth reached inside the object that is being hashed. */
  deepest: number
  /** The objects 4, 8, 16 … levels below the start, on the way to the current one. */
  checkpoints: Visit[] | undefined
  nearest: Visit | undefined
  isEndless: boolean
}

/** Thrown to leave an endless value at once, through the user's code too, which then caches nothing. */
export const RESTART = /* @__PURE__ */ new Error(
  'eqby: this hash starts over. Let this error pass.',
)

function reach(pass: Pass, depth: number): void {
  if (depth > pass.deepest) pass.deepest = depth
  // The flag stays set, in case the user's code has caught the error.
  if ((pass.isEndless ||= depth > MAX_DEPTH)) throw RESTART
}

/** Takes a known hash. Its value counts as many levels as if it had been walked. */
export function reuse(pass: Pass, { hash, height }: Measured): number {
  reach(pass, pass.depth + height)
  return hash
}

export function rememberHash(
  context: Context,
  value: object,
  budget: number,
  rule: unknown,
  { hash, height }: Measured,
): void {
  ;(context.hashes ??= new PairMap()).add({
    a: value,
    b: budget,
    rule,
    older: undefined,
    hash,
    height,
  })
}

const FIRST_CHECKPOINT = 4

/** Brent's method: each object is compared with the nearest checkpoint above it, which finds any cycle. */
function checkForCycle(pass: Pass, step: HashStep<never>, value: object, rule: unknown): void {
  const { depth, start } = pass
  const power = 31 - Math.clz32(depth - start.depth)
  const checkpoints = (pass.checkpoints ??= [])
  if (depth - start.depth === 1 << power)
    checkpoints[power] = { step, value, rule, depth, above: start }
  else if (checkpoints[power]!.value === value && checkpoints[power]!.rule === rule)
    reach(pass, TOO_DEEP)
  pass.nearest = checkpoints[power]
}

export function hashInFull<Rule>(
  pass: Pass,
  step: HashStep<Rule>,
  value: object,
  rule: Rule,
): number {
  const { context, depth, deepest } = pass
  const memo = context.hashes?.get(value, IN_FULL, rule)
  if (memo) return reuse(pass, memo)
  if (depth - pass.start.depth >= FIRST_CHECKPOINT) checkForCycle(pass, step, value, rule)
  const start = countSteps(1)
  pass.deepest = 0
  reach(pass, ++pass.depth)
  const hash = step(value as never, pass, rule)
  const height = pass.deepest - depth
  pass.depth = depth
  reach(pass, deepest)
  if (height > SHALLOW / 2 || isCostlySince(start))
    rememberHash(context, value, IN_FULL, rule, { hash, height })
  return hash
}

/** A value whose every part is made anew on each read gets no further by a new start. */
const MOST_STARTS = 1000

/**
 * `undefined` if the value is endless. An error deep down may mean that the stack ran out, however the
 * code on the way has put it. So the nearest checkpoint is hashed on its own, which leaves a memo, and
 * the next pass ends there. Any other error comes again, near the start of a pass, and is passed on.
 */
export function tryInFull<Rule>(
  context: Context,
  step: HashStep<Rule>,
  value: object,
  rule: Rule,
): number | undefined {
  // This spares a throw.
  if (context.hashes?.get(value, IN_FULL, rule)?.height === TOO_DEEP)
    return void current.deepHashes++
  let start: Visit = { step, value, rule, depth: 0, above: undefined }
  for (let starts = 1; ; starts++) {
    const pass = passFrom(context, start)
    try {
      context.pass = pass
      const hash = hashInFull(pass, start.step, start.value, start.rule as never)
      if (start.above) start = start.above
      else return (noteHeight(pass.deepest), hash)
    } catch (error) {
      if (pass.isEndless) break
      const { nearest = start } = pass
      const helps = nearest.depth - start.depth >= SHALLOW && starts < MOST_STARTS
      if (!helps) throw explainOverflow(error, nearest.depth, 'the value to hash is')
      start = nearest
    } finally {
      context.pass = undefined
    }
  }
  noteHeight(TOO_DEEP)
  rememberHash(context, value, IN_FULL, rule, { hash: 0, height: TOO_DEEP })
  return undefined
}

const passFrom = (context: Context, start: Visit): Pass => ({
  context,
  start,
  depth: start.depth,
  deepest: 0,
  checkpoints: undefined,
  nearest: undefined,
  isEndless: false,
})

/** More levels than direct calls and compiled code can go through without a walk. */
const MARGIN = 400

export function noteHeight(height: number): void {
  if (height > MAX_DEPTH - MARGIN) current.deepHashes++
}

/**
 * Compiled code skips the walk for records and short arrays. That changes no hash, unless a part is
 * endless or nearly so. `before` is `current.deepHashes` from before that code ran.
 */
export const isExactSince = (before: number): boolean => current.deepHashes === before
