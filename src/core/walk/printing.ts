/**
 * The walk that prints. An object met inside itself prints as `[Circular]`. All that it knows hangs
 * on the innermost open level, and so ends with the outermost one, whatever is thrown.
 */
import { isObject } from '../internal/objects.js'
import { sharedAs } from '../internal/shared.js'
import type { Printer } from '../typeclass/instances.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'

/** Prints one level of a value. `print` is for what it finds there. */
export type PrintStep = (value: never, print: Printer) => string

/** One text, or all the texts of one row of a report. It holds what is known of the secrets in it. */
export interface Output {
  notes?: object | undefined
  findings?: object | undefined
  /** Whether an instance with no `show` still decides what is printed. */
  listedOnly?: boolean | undefined
}

/** What is known of one text. */
interface Progress {
  objects: number
  /** The count of objects when a piece of it was last made flat. */
  flatAt: number
  marks: number
  /** The objects that were printed with a mark inside them. */
  marked: Set<object> | undefined
  /** Below the top levels: whether each object is open. That spares a look at each level around it. */
  deep: Map<object, boolean> | undefined
}

/** An object that is being printed, and through `outer` those that it lies in. */
interface Level {
  readonly value: object
  readonly printer: unknown
  readonly outer: Level | undefined
  readonly depth: number
  readonly output: Output
  /** `undefined` between the texts of a report. */
  readonly progress: Progress | undefined
  /** The innermost of the top levels around it, once it is below those. */
  readonly top: Level | undefined
  /** Whether it has set its value's entry in `deep`. */
  readonly isListed: boolean
  /** The objects and the marks that were printed before it. */
  readonly objects: number
  readonly marks: number
}

const printing = /* @__PURE__ */ sharedAs('printing', {
  level: undefined as Level | undefined,
  /** In a brief text: the values that may still be printed. */
  room: undefined as number | undefined,
})

export const currentOutput = (): Output | undefined => printing.level?.output

/**
 * A densely linked graph has exponentially many paths. After this many marks, an object already
 * printed with a mark inside it is not printed again.
 */
const MOST_MARKS = 1000

/** A value with shared parts can have a text that is exponential in its size. */
const MOST_OBJECTS = 10_000_000

/** The length from which a piece of text is made flat. */
const LONG = 2 ** 16

const CULPRIT = 'the value to print is'

const BRIEF_VALUES = 10_000
const BRIEF_DEPTH = 100

/** Whether a brief text is full. All that is printed from then on is `…`. */
export const isOutOfRoom = (): boolean => printing.room === 0

/** Prints the start of a value, however large or deep it is. */
export function printBriefly(print: Printer, value: unknown): { text: string; whole: boolean } {
  const { room } = printing
  try {
    printing.room = BRIEF_VALUES
    return { text: print(value), whole: !isOutOfRoom() }
  } finally {
    printing.room = room
  }
}

function takeRoom(): boolean {
  if (isOutOfRoom() || (printing.level?.depth ?? 0) > BRIEF_DEPTH) printing.room = 0
  else printing.room!--
  return !isOutOfRoom()
}

function isOpen(value: object, printer: unknown, outer: Level | undefined): boolean {
  const from = outer?.top && !outer.progress!.deep!.get(value) ? outer.top : outer
  for (let it = from; it; it = it.outer)
    if (it.value === value && it.printer === printer) return true
  return false
}

/** `undefined` if the object is not to be printed again. */
function levelFor(value: object, printer: unknown): Level | undefined {
  const outer = printing.level
  const progress = outer?.progress ?? {
    objects: 0,
    flatAt: 0,
    marks: 0,
    marked: undefined,
    deep: undefined,
  }
  const { objects, marks } = progress
  if ((marks > MOST_MARKS && progress.marked?.has(value)) || isOpen(value, printer, outer))
    return void progress.marks++
  // An object that is handed from one printer to another is still one level.
  const isNew = outer?.value !== value
  const depth = outer ? outer.depth + Number(isNew) : 0
  checkDepth(depth, CULPRIT)
  if (isNew && ++progress.objects > MOST_OBJECTS) {
    throw new RangeError(
      `eqby: the text is too long, as a shared part is printed each time it is met. The limit is ${MOST_OBJECTS} objects.`,
    )
  }
  const top = depth > 2 * SHALLOW ? (outer!.top ?? outer) : undefined
  const isListed = top !== undefined && !progress.deep?.get(value)
  if (isListed) (progress.deep ??= new Map()).set(value, true)
  return {
    value,
    printer,
    outer,
    depth,
    output: outer?.output ?? {},
    progress,
    top,
    isListed,
    objects,
    marks,
  }
}

/** An engine keeps a joined text as its pieces, in ten times the memory, until something reads it. */
export function flatten(text: string): string {
  void Number(text)
  return text
}

function leave({ value, outer, progress, isListed, objects, marks }: Level, text: string): string {
  if (isListed) progress!.deep!.set(value, false)
  if (progress!.marks > marks) (progress!.marked ??= new Set()).add(value)
  // `toPlain` walks in the same way, and has data in place of a text.
  if (typeof text === 'string' && text.length > LONG && progress!.flatAt <= objects) {
    flatten(text)
    progress!.flatAt = progress!.objects
  }
  printing.level = outer
  return text
}

/** Makes one output out of all that `write` prints. */
export function inOneOutput<Result>(write: () => Result): Result {
  if (printing.level) return write()
  try {
    const output = {}
    printing.level = {
      value: write,
      printer: write,
      outer: undefined,
      depth: -1,
      output,
      progress: undefined,
      top: undefined,
      isListed: false,
      objects: 0,
      marks: 0,
    }
    return write()
  } finally {
    printing.level = undefined
  }
}

/**
 * Makes a recursive printer safe on any graph. `pick` returns before the step runs, which saves a
 * stack frame for each level. `key` stands for a step that is made anew for each call.
 */
export function walkedShow(pick: (value: unknown) => PrintStep, key?: unknown): Printer {
  return function print(value) {
    if (printing.room !== undefined && !takeRoom()) return '…'
    const step = pick(value)
    if (!isObject(value)) return step(value as never, print)
    const level = levelFor(value, key ?? step)
    if (!level) return '[Circular]'
    try {
      printing.level = level
      return leave(level, step(value as never, print))
    } catch (error) {
      printing.level = level.outer
      throw explainOverflow(error, level.depth, CULPRIT)
    }
  }
}
