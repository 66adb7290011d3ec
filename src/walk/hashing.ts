/**
 * The walk that hashes. A value is hashed in full, unless it unfolds deeper than `FULL_DEPTH`, as
 * every cyclic one does. It then gets a sketch: the hash of what lies near its top. Which of the two
 * it gets, and what a sketch takes in, depend on the unfolding alone. So equal graphs hash alike,
 * however each is rolled up.
 */
import type { Can, Hashing } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { sharedAs } from '../typeclass/shared.js'
import { COSTLY, explainOverflow, stepsFor } from './limit.js'

/** Goes one level into an object. `parts` has the operations for what it finds there. */
export type HashStep<Parts> = (value: never, parts: Parts) => number

const FULL_DEPTH = 100

/** About the number of objects in a sketch. */
export const SKETCH_BUDGET = 256

/** The budget for an object's own primitives, and nothing below them. */
export const PRIMITIVES_ONLY = 1

/** The object at this depth is looked out for further down, to find most cycles early. */
const LANDMARK_DEPTH = 8

/** The most levels that a shortcut may pass without telling the walk. */
export const SHORTCUT_DEPTH = 24

interface Visit {
  readonly value: object
  readonly step: unknown
  readonly parts: unknown
}

interface Note {
  readonly hash: number
  /** The levels that the value takes. */
  readonly height: number
}

interface Walk {
  depth: number
  /** The greatest depth reached inside the object that is being hashed. */
  deepest: number
  /** Objects visited and not yet covered by a note. */
  steps: number
  notes: Map<object, (Visit & Note)[]> | undefined
  landmark: Visit | undefined
  /** In a sketch: the budget of the next object. Otherwise `IN_FULL`. */
  budget: number
  /** In a sketch: the objects met so far directly inside the one that is being hashed. */
  count: number
  /** Counts the walks that went so deep that a shortcut above them would have mattered. */
  deepWalks: number
  /** Thrown to leave a full hash at once, through the user's code too, which then caches nothing. */
  readonly tooDeep: Error
}

export const IN_FULL = -1

const walk = /* @__PURE__ */ sharedAs<Walk>('hashing', {
  depth: 0,
  deepest: 0,
  steps: 0,
  notes: undefined,
  landmark: undefined,
  budget: IN_FULL,
  count: 0,
  deepWalks: 0,
  tooDeep: /* @__PURE__ */ new Error('eqby: this hash starts over. Let this error pass.'),
})

const isIdle = (): boolean => walk.depth === 0 && walk.budget === IN_FULL

/** The `size` of an object that is hashed by the user's code, which might keep the result. */
export const MAY_CACHE = -1

/** The hash of an object. `size` is the number of members of a collection, or `MAY_CACHE`. */
export function walkHash<Parts>(
  step: HashStep<Parts>,
  value: object,
  parts: Parts,
  size = 0,
): number {
  if (walk.budget !== IN_FULL) return sketch(step, value, parts, size)
  if (walk.depth > 0) return inFull(step, value, parts)
  return (
    tryInFull(step, value, parts) ??
    hashAfresh(() => sketch(step, value, parts, Math.max(size, 0)), value, SKETCH_BUDGET)
  )
}

/** Whether any of the values is cyclic or very deep, as the entities of a graph are. */
export function anyIsLinked(values: readonly unknown[], item: Can<'hash'>): boolean {
  const hashAll = (): number => values.reduce<number>((_, value) => item.hash(value), 0)
  return hashAfresh(() => Number(tryInFull(hashAll, values, undefined) === undefined), values) === 1
}

function reach(depth: number): void {
  if (depth > walk.deepest) walk.deepest = depth
  if (depth > FULL_DEPTH) throw walk.tooDeep
}

const isVisit = (visit: Visit, step: unknown, value: object, parts: unknown): boolean =>
  visit.value === value && visit.step === step && visit.parts === parts

function inFull<Parts>(step: HashStep<Parts>, value: object, parts: Parts): number {
  const { depth, deepest, steps, notes } = walk
  if (notes) {
    for (const note of notes.get(value) ?? [])
      if (isVisit(note, step, value, parts)) return reuse(note)
  }
  if (depth === LANDMARK_DEPTH) walk.landmark = { value, step, parts }
  if (depth > LANDMARK_DEPTH && isVisit(walk.landmark!, step, value, parts)) reach(FULL_DEPTH + 1)
  walk.deepest = 0
  reach((walk.depth = depth + 1))
  walk.steps = steps + stepsFor(value)
  const hash = step(value as never, parts)
  if (walk.steps - steps > COSTLY) {
    const note = { value, step, parts, hash, height: walk.deepest - depth }
    walk.notes ??= new Map()
    walk.notes.set(value, [note, ...(walk.notes.get(value) ?? [])])
    walk.steps = steps + 1
  }
  walk.depth = depth
  reach(deepest)
  return hash
}

function reuse({ hash, height }: Note): number {
  reach(walk.depth + height)
  return hash
}

/** `undefined` if the value is too deep. */
function tryInFull<Parts>(step: HashStep<Parts>, value: object, parts: Parts): number | undefined {
  const { budget } = walk
  walk.budget = IN_FULL
  try {
    const hash = inFull(step, value, parts)
    // The user's code may have caught the error.
    return walk.deepest > FULL_DEPTH ? undefined : hash
  } catch (error) {
    if (walk.deepest > FULL_DEPTH) return undefined
    throw explainOverflow(error, walk.depth, 'the value to hash is')
  } finally {
    if (walk.deepest > FULL_DEPTH - SHORTCUT_DEPTH) walk.deepWalks++
    walk.depth = walk.deepest = walk.steps = 0
    walk.notes = walk.landmark = undefined
    walk.budget = budget
  }
}

/** Primitives are free. The objects directly inside share the budget, and get half at most. */
function sketch<Parts>(step: HashStep<Parts>, value: object, parts: Parts, size: number): number {
  const { budget } = walk
  const count = ++walk.count
  if (budget < 1) return 0
  if (size > budget) return size
  // A result that is kept must not depend on where the sketch began.
  const full = size === MAY_CACHE ? tryInFull(step, value, parts) : undefined
  if (full !== undefined) return full
  // A first run, with no budget, counts the objects.
  walk.budget = walk.count = 0
  let hash = step(value as never, parts)
  walk.budget = walk.count && Math.floor(budget / Math.max(2, walk.count))
  if (walk.budget > 0) hash = step(value as never, parts)
  walk.budget = budget
  walk.count = count
  return hash
}

/** A hash that is no part of any that may be running. With a `budget`, it is a sketch. */
export function hashAfresh<A>(hash: (value: A) => number, value: A, budget = IN_FULL): number {
  if (budget === IN_FULL && isIdle()) return hash(value)
  const { depth, deepest, steps, notes, landmark, count, budget: outer } = walk
  walk.depth = walk.deepest = walk.steps = 0
  walk.budget = budget
  try {
    return hash(value)
  } finally {
    walk.depth = depth
    walk.deepest = deepest
    walk.steps = steps
    walk.notes = notes
    walk.landmark = landmark
    walk.count = count
    walk.budget = outer
  }
}

/**
 * `shortcut` gives what `general` gives in full, but without counting its levels. It is used where
 * that cannot matter: at the top of a walk, for a value that is nowhere near the limit.
 */
export function hashByShortcut(shortcut: Hashing, general: Hashing, value: unknown): number {
  if (!isIdle()) return general(value)
  const { deepWalks } = walk
  const hash = shortcut(value)
  return walk.deepWalks === deepWalks ? hash : general(value)
}

/** Remembers each object's hash. Inside another value, its height must be remembered too. */
export function cachingHash(hash: Hashing): Hashing {
  const outermost = new WeakMap<object, number>()
  const notes = new WeakMap<object, Note>()
  function step(value: object): number {
    if (walk.budget !== IN_FULL) return hash(value)
    if (!notes.has(value))
      notes.set(value, { hash: hash(value), height: walk.deepest - walk.depth })
    return reuse(notes.get(value)!)
  }
  return value => {
    if (!isObject(value)) return hash(value)
    if (!isIdle()) return walkHash(step, value, undefined)
    if (!outermost.has(value)) outermost.set(value, walkHash(step, value, undefined))
    return outermost.get(value)!
  }
}
