/**
 * The walk over two values side by side, for equality and order. It ends on cycles, and visits a
 * shared subtree once. Small trees pay for two counters only. Notes on pairs are made once a walk is
 * deep, or on a subtree that has proved costly, and are dropped when the outermost call returns.
 */
import type { Comparer, Equality, Ordering, Pending } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { refusal } from '../typeclass/refusal.js'
import { sharedAs } from '../typeclass/shared.js'
import { checkDepth, COSTLY, explainOverflow, SHALLOW, stepsFor } from './limit.js'

/** Goes one level into two objects. `parts` has the operations for what it finds there. */
export type Step<Parts> = (
  a: never,
  b: never,
  pending: Pending | undefined,
  parts: Parts,
) => boolean
export type Relation<Result, Parts = never> = (a: never, b: never, parts: Parts) => Result

/** What the walk knows, or assumes, about one pair. */
interface Note {
  readonly step: unknown
  readonly parts: unknown
  readonly a: object
  readonly b: object
  /** `undefined` once withdrawn. */
  result: unknown
  /** While the pair is being ordered: whether anything has relied on the assumed result. */
  assumed: 'unused' | 'used' | undefined
  /** An earlier note on the same pair. */
  earlier: Note | undefined
}

/** A pair whose caller needs the true result at once, with the state to go back to afterwards. */
interface Question {
  readonly note: Note
  readonly depth: number
  readonly steps: number
  readonly trailLength: number
  readonly outer: Question | undefined
  /** The pairs that must be equal too, and are taken as equal until their turn comes. */
  putOff: Note[] | undefined
}

interface Walk {
  depth: number
  /** Objects visited and not yet covered by a note. */
  steps: number
  /** By `a`. Most objects are paired with one other only, and need no second map, by `b`. */
  notes: Map<object, Note | Map<object, Note>> | undefined
  /** All notes, oldest first. Each may rest on an earlier assumption. */
  trail: Note[]
  /** The innermost one. Equality hands it down as `pending`. */
  question: Question | undefined
  metCycle: boolean
  /** Counts the walks that were large enough to make notes. */
  largeWalks: number
}

const walk = /* @__PURE__ */ sharedAs<Walk>('pairs', {
  depth: 0,
  steps: 0,
  notes: undefined,
  trail: [],
  question: undefined,
  metCycle: false,
  largeWalks: 0,
})

export const countLargeWalks = (): number => walk.largeWalks

const noteOn = (step: unknown, parts: unknown, a: object, b: object, result: unknown): Note => ({
  step,
  parts,
  a,
  b,
  result,
  assumed: undefined,
  earlier: undefined,
})

function remember(note: Note): Note {
  const known = (walk.notes ??= new Map<object, never>()).get(note.a)
  const byB = known instanceof Map ? known : known && new Map([[known.b, known]])
  note.earlier = byB?.get(note.b)
  walk.notes.set(note.a, byB?.set(note.b, note) ?? note)
  walk.trail.push(note)
  return note
}

/** The result that is noted for a pair, if any. */
function recall(step: unknown, parts: unknown, a: object, b: object): unknown {
  const known = walk.notes!.get(a)
  let note = known instanceof Map ? known.get(b) : known
  while (note && (note.b !== b || note.step !== step || note.parts !== parts)) note = note.earlier
  if (note?.assumed) {
    note.assumed = 'used'
    walk.metCycle = true
  }
  return note?.result
}

/** A deep pair is noted with its assumed result at once, so that a cycle ends on it. */
function ask(note: Note, culprit: string): Question {
  const { depth, steps, trail, question: outer } = walk
  const question = { note, depth, steps, trailLength: trail.length, outer, putOff: undefined }
  if (depth >= SHALLOW) {
    checkDepth(depth, culprit)
    remember(note)
  }
  walk.depth = depth + 1
  walk.steps = steps + stepsFor(note.a)
  return (walk.question = question)
}

/**
 * `mistaken` says that the assumed result was wrong: for equality, that the pair is unequal. All that
 * was noted since the question may rest on it, and is withdrawn.
 */
function answer<Result>(question: Question, result: Result, mistaken: boolean): Result {
  const { note, depth, steps, trailLength, putOff } = question
  while (mistaken && walk.trail.length > trailLength) walk.trail.pop()!.result = undefined
  if (!mistaken) note.result = result
  note.assumed = undefined
  if (depth >= SHALLOW || putOff || walk.steps - steps > COSTLY) {
    // A deep pair was noted when it was asked, unless that has just been withdrawn.
    const needsNote = depth < SHALLOW || mistaken
    if (needsNote) remember(noteOn(note.step, note.parts, note.a, note.b, result))
    walk.steps = steps + 1
  }
  walk.question = question.outer
  walk.depth = depth
  if (depth === 0) endWalk()
  return result
}

function endWalk(): void {
  walk.steps = 0
  if (!walk.notes) return
  walk.notes = undefined
  walk.trail = []
  walk.metCycle = false
  walk.largeWalks++
}

/** Gives the error to throw on. */
function abandon(question: Question, error: unknown, culprit: string): unknown {
  answer(question, undefined, true)
  return explainOverflow(error, question.depth, culprit)
}

const NESTED_EQUALS = 'hand-written equals methods, or members of sets that look alike, are'

const askIfEqual = (step: unknown, parts: unknown, a: object, b: object): Question =>
  ask(noteOn(step, parts, a, b, true), NESTED_EQUALS)

/**
 * Whether two values are equal by `step`. A caller that hands on `pending` says that it is unequal
 * itself if these two are. A deep pair is then put off and taken as equal, so that no depth fills
 * the stack. Any other caller, such as a user's own `equals`, opens a question of its own, which is
 * settled before it returns. That answer may still rest on what an outer question has assumed.
 */
export function walkEquals<Parts>(
  step: Step<Parts>,
  parts: Parts,
  a: unknown,
  b: unknown,
  pending?: Pending,
): boolean {
  if (!isObject(a) || !isObject(b)) return step(a as never, b as never, undefined, parts)
  const known = walk.notes && recall(step, parts, a, b)
  if (known !== undefined) return known as boolean
  if (pending && pending === walk.question) return descend(step, parts, a, b)
  const question = askIfEqual(step, parts, a, b)
  let equal
  try {
    equal = step(a as never, b as never, question, parts) && workOff(question)
  } catch (error) {
    throw abandon(question, error, NESTED_EQUALS)
  }
  return answer(question, equal, !equal)
}

/**
 * Goes into a pair that is part of the open question, or puts it off. A cycle goes round until it is
 * deep, is noted there, and ends on that note. From then on all pairs are put off, and so noted.
 */
function descend<Parts>(step: Step<Parts>, parts: Parts, a: object, b: object): boolean {
  const { depth, steps } = walk
  const question = walk.question!
  if (depth >= SHALLOW || question.putOff) {
    ;(question.putOff ??= []).push(remember(noteOn(step, parts, a, b, true)))
    return true
  }
  walk.depth = depth + 1
  walk.steps = steps + stepsFor(a)
  const equal = step(a as never, b as never, question, parts)
  walk.depth = depth
  if (walk.steps - steps > COSTLY) {
    remember(noteOn(step, parts, a, b, equal))
    walk.steps = steps + 1
  }
  return equal
}

/** The list grows on the way. */
function workOff(question: Question): boolean {
  for (let i = 0; question.putOff && i < question.putOff.length; i++) {
    const note = question.putOff[i]!
    if (!(note.step as Step<unknown>)(note.a as never, note.b as never, question, note.parts))
      return false
  }
  return true
}

/** Runs many comparisons as one walk, so that each can use what the earlier ones found. */
export function inOneWalk<Result>(compareMany: () => Result): Result {
  let result: Result
  walkEquals(() => ((result = compareMany()), true), undefined, {}, {})
  return result!
}

// Bound, since a closure would take one more stack frame for each level.
export const walkedEquals = <Parts>(step: Step<Parts>, parts: Parts): Equality =>
  (walkEquals<Parts>).bind(undefined, step, parts)

/**
 * Makes a recursive relation safe on any graph. A pair met again inside itself is taken to give
 * `assumed`. If that proves wrong, `refuse`, if given, throws. `pick` returns before the relation
 * runs, which saves a stack frame for each level.
 */
export function walkedPairs<Result, Parts = never>(
  pick: (a: unknown, b: unknown) => Relation<Result, Parts>,
  rule: { assumed: Result; culprit: string; parts?: Parts; refuse?: () => never },
): (a: unknown, b: unknown) => Result {
  const { assumed, culprit, parts, refuse } = rule
  function open(relation: unknown, a: object, b: object): Question {
    const note = noteOn(relation, parts, a, b, assumed)
    note.assumed = 'unused'
    return ask(note, culprit)
  }
  function close(question: Question, result: Result): Result {
    const mistaken = question.note.assumed === 'used' && result !== assumed
    answer(question, mistaken && refuse ? undefined : result, mistaken)
    return mistaken && refuse ? refuse() : result
  }
  return (a, b) => {
    const relation = pick(a, b)
    if (!isObject(a) || !isObject(b)) return relation(a as never, b as never, parts!)
    let result = walk.notes && (recall(relation, parts, a, b) as Result | undefined)
    if (result !== undefined) return result
    const question = open(relation, a, b)
    try {
      result = relation(a as never, b as never, parts!)
    } catch (error) {
      throw abandon(question, error, culprit)
    }
    return close(question, result)
  }
}

export function refuseCycle(): never {
  throw refusal(
    'compare: the values are cyclic and unequal, and so have no order.',
    'cyclic values that are unequal, and so have no order',
  )
}

/** Whether the order that is being worked out has come round a cycle. */
export const hasMetCycle = (): boolean => walk.metCycle

/** Makes an order safe on cycles. Unequal cyclic values may have no first difference, and are then refused. */
export const walkedCompare = <Parts = never>(
  pick: (a: unknown, b: unknown) => Relation<Ordering, Parts>,
  parts?: Parts,
): Comparer =>
  walkedPairs(pick, { assumed: 0, culprit: 'the values to order are', parts, refuse: refuseCycle })
