/** The walk that prints. An object met inside itself prints as `[Circular]`. */
import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { sharedAs } from '../typeclass/shared.js'
import { checkDepth, explainOverflow } from './limit.js'

/** Prints one level of a value. `print` is for what it finds there. */
export type PrintStep = (value: never, print: Printer) => string

/** An object that is being printed, and through `outer` those that it lies in. */
interface Level {
  readonly value: object
  readonly printer: unknown
  readonly outer: Level | undefined
  readonly depth: number
  /** The marks that were printed before it. */
  readonly circulars: number
}

interface Walk {
  level: Level | undefined
  circulars: number
  /** The objects that were printed with a mark inside them. */
  cyclic: Set<object> | undefined
  /** In a brief text: the values that may still be printed. */
  room: number | undefined
  /** What the view knows about this output. */
  notes: object | undefined
}

const walk = /* @__PURE__ */ sharedAs<Walk>('printing', {
  level: undefined,
  circulars: 0,
  cyclic: undefined,
  room: undefined,
  notes: undefined,
})

/**
 * A densely linked graph has exponentially many paths. After this many marks, an object already
 * printed with a mark inside it is not printed again.
 */
const PATIENCE = 1000

const CULPRIT = 'the value to print is'

const BRIEF_VALUES = 10_000
const BRIEF_DEPTH = 100

/** Whether a brief text is full. All that is printed from then on is `…`. */
export const isOutOfRoom = (): boolean => walk.room === 0

/** Prints the start of a value, however large or deep it is. */
export function printBriefly(print: Printer, value: unknown): { text: string; whole: boolean } {
  const { room } = walk
  walk.room = BRIEF_VALUES
  try {
    return { text: print(value), whole: !isOutOfRoom() }
  } finally {
    walk.room = room
  }
}

function takeRoom(): boolean {
  if (isOutOfRoom() || (walk.level?.depth ?? 0) > BRIEF_DEPTH) walk.room = 0
  else walk.room!--
  return !isOutOfRoom()
}

/** `undefined` if the object is not to be printed again. */
function enter(value: object, printer: unknown): Level | undefined {
  const { level: outer, circulars } = walk
  let again = circulars > PATIENCE && walk.cyclic?.has(value)
  for (let it = outer; it && !again; it = it.outer)
    again = it.value === value && it.printer === printer
  if (again) return void walk.circulars++
  // An object that is handed from one printer to another is still one level.
  const depth = outer ? outer.depth + (outer.value === value ? 0 : 1) : 0
  checkDepth(depth, CULPRIT)
  return (walk.level = { value, printer, outer, depth, circulars })
}

function leave({ value, outer, circulars }: Level): void {
  walk.level = outer
  if (!outer) walk.notes = undefined
  if (!outer || outer.depth < 0) {
    walk.circulars = 0
    walk.cyclic = undefined
  } else if (walk.circulars > circulars) (walk.cyclic ??= new Set()).add(value)
}

/** Makes one output, such as a table, out of all that `write` prints. */
export function inOneOutput<Result>(write: () => Result): Result {
  if (walk.level) return write()
  const level = { value: write, printer: write, outer: undefined, depth: -1, circulars: 0 }
  walk.level = level
  try {
    return write()
  } finally {
    leave(level)
  }
}

export const notesOnOutput = (): object | undefined => walk.notes

/** The notes are dropped when the output ends. */
export function keepNotesOnOutput(notes: object): void {
  if (walk.level) walk.notes = notes
}

/**
 * Makes a recursive printer safe on any graph. `pick` returns before the step runs, which saves a
 * stack frame for each level. `key` stands for a step that is made anew for each call.
 */
export function walkedShow(pick: (value: unknown) => PrintStep, key?: unknown): Printer {
  return function print(value) {
    if (walk.room !== undefined && !takeRoom()) return '…'
    const step = pick(value)
    if (!isObject(value)) return step(value as never, print)
    const level = enter(value, key ?? step)
    if (!level) return '[Circular]'
    try {
      const text = step(value as never, print)
      leave(level)
      return text
    } catch (error) {
      leave(level)
      throw explainOverflow(error, level.depth, CULPRIT)
    }
  }
}
