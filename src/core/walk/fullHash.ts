/**
 * Hashes a value in full, or finds that it is cyclic or more than `MAX_DEPTH` levels deep. The
 * outcome depends only on the value, never on how much stack space is left.
 */
import type { Walk } from '../typeclass/instances.js'
import { type Context, countSteps, current, isCostlySince } from './context.js'
import { explainOverflow, MAX_DEPTH, SHALLOW } from './limit.js'
import { type PairEntry, PairMap } from './PairMap.js'

/** Hashes an object one level deep, and uses `partOps` to hash its parts. */
export type HashStep<PartOps> = (value: never, walk: Walk | undefined, partOps: PartOps) => number

/** A hash, and the height of its value: the number of levels of objects in it. */
export interface HashWithHeight {
  readonly hash: number
  readonly height: number
}

/** A cached hash of the object `a`. `b` is the budget of a partial hash, or `IN_FULL`. */
export interface HashMemo extends PairEntry, HashWithHeight {}

/** The budget of a full hash. */
export const IN_FULL = Infinity

/** The height recorded for a value that is cyclic or too deep. */
export const TOO_DEEP = Infinity

/** An object to hash, and its depth. `rule` holds the `partOps` of its step. */
interface Visit {
  readonly step: HashStep<never>
  readonly value: object
  readonly rule: unknown
  readonly depth: number
  /**
   * The object at which the pass that met this one began. Hashing goes back to it once this one is
   * done. It is `undefined` for the root.
   */
  readonly above: Visit | undefined
}

/** One attempt to hash `start` in full. Steps pass it along as `walk`. */
export interface Pass {
  readonly context: Context
  readonly start: Visit
  depth: number
  /** The greatest depth reached inside the object that is being hashed. */
  deepest: number
  /** The objects 4, 8, 16 … levels below the start, on the path to the current object. */
  checkpoints: Visit[] | undefined
  /** The checkpoint that was most recently set or compared with. */
  nearest: Visit | undefined
  /** Whether the value has proved cyclic or too deep. */
  isEndless: boolean
}

/**
 * Thrown to abandon a value that is cyclic or too deep. It also unwinds the user's `hashCode`
 * methods, which keeps them from caching an incomplete result.
 */
export const RESTART = /* @__PURE__ */ new Error(
  'eqby: this hash starts over. Let this error pass.',
)

/** Records that the pass has reached `depth`, and throws `RESTART` if that is too deep. */
function recordDepth(pass: Pass, depth: number): void {
  if (depth > pass.deepest) pass.deepest = depth
  // The flag stays set, in case the user's code has caught the error.
  if ((pass.isEndless ||= depth > MAX_DEPTH)) throw RESTART
}

/** Returns a cached hash, and counts the levels of its value as if they had been walked. */
export function reuseHash(pass: Pass, { hash, height }: HashWithHeight): number {
  recordDepth(pass, pass.depth + height)
  return hash
}

export function rememberHash(
  context: Context,
  value: object,
  budget: number,
  partOps: unknown,
  { hash, height }: HashWithHeight,
): void {
  ;(context.hashes ??= new PairMap()).add({
    a: value,
    b: budget,
    rule: partOps,
    older: undefined,
    hash,
    height,
  })
}

const FIRST_CHECKPOINT = 4

/**
 * Finds any cycle by Brent's method: each object is compared with the nearest checkpoint above it.
 */
function checkForCycle(pass: Pass, step: HashStep<never>, value: object, partOps: unknown): void {
  const { depth, start } = pass
  const power = 31 - Math.clz32(depth - start.depth)
  const checkpoints = (pass.checkpoints ??= [])
  if (depth - start.depth === 1 << power)
    checkpoints[power] = { step, value, rule: partOps, depth, above: start }
  else if (checkpoints[power]!.value === value && checkpoints[power]!.rule === partOps)
    recordDepth(pass, TOO_DEEP)
  pass.nearest = checkpoints[power]
}

/**
 * Hashes one object within a pass, and makes a memo if the object has many levels or took many
 * steps.
 */
export function hashInFull<PartOps>(
  pass: Pass,
  step: HashStep<PartOps>,
  value: object,
  partOps: PartOps,
): number {
  const { context, depth, deepest } = pass
  const memo = context.hashes?.get(value, IN_FULL, partOps)
  if (memo) return reuseHash(pass, memo)
  if (depth - pass.start.depth >= FIRST_CHECKPOINT) checkForCycle(pass, step, value, partOps)
  const start = countSteps(1)
  pass.deepest = 0
  recordDepth(pass, ++pass.depth)
  const hash = step(value as never, pass, partOps)
  const height = pass.deepest - depth
  pass.depth = depth
  recordDepth(pass, deepest)
  if (height > SHALLOW / 2 || isCostlySince(start))
    rememberHash(context, value, IN_FULL, partOps, { hash, height })
  return hash
}

/**
 * The limit on passes for one value. It is needed because restarting never helps a value that
 * generates its parts on each read.
 */
const MAX_PASSES = 1000

/**
 * Returns the full hash, or `undefined` if the value is cyclic or too deep.
 *
 * An error deep in the value may be a stack overflow, even if the user's code has wrapped it in
 * another error. So the nearest checkpoint is hashed in a pass of its own. That leaves a memo, so
 * the outer pass need not go below the checkpoint when it is repeated. An error that is not an
 * overflow keeps happening until it is near the start of a pass, and is then rethrown.
 */
export function tryInFull<PartOps>(
  context: Context,
  step: HashStep<PartOps>,
  value: object,
  partOps: PartOps,
): number | undefined {
  // The memo would lead to the same result below, but only by way of a slow throw.
  if (context.hashes?.get(value, IN_FULL, partOps)?.height === TOO_DEEP)
    return void current.deepHashes++
  let start: Visit = { step, value, rule: partOps, depth: 0, above: undefined }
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
      const canRestart = nearest.depth - start.depth >= SHALLOW && starts < MAX_PASSES
      if (!canRestart) throw explainOverflow(error, nearest.depth, 'the value to hash is')
      start = nearest
    } finally {
      context.pass = undefined
    }
  }
  noteHeight(TOO_DEEP)
  rememberHash(context, value, IN_FULL, partOps, { hash: 0, height: TOO_DEEP })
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

/**
 * A value that comes within this many levels of `MAX_DEPTH` counts as nearly too deep. Direct calls
 * and compiled code may add levels above it that the walk does not count, but always fewer than
 * this.
 */
const MARGIN = 400

/** Counts a hash in `current.deepHashes` if its value is near or past the depth limit. */
export function noteHeight(height: number): void {
  if (height > MAX_DEPTH - MARGIN) current.deepHashes++
}

/**
 * Whether a hash computed without the walk is the one that the walk would return. Compiled code
 * skips the walk for records and short arrays, which matters only if a part is cyclic, too deep or
 * nearly too deep. `before` is the value of `current.deepHashes` before that code ran.
 */
export const isExactSince = (before: number): boolean => current.deepHashes === before
