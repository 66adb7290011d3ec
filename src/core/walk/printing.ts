/**
 * The walk for printing. An object met inside itself prints as the cycle marker `[Circular]`. All
 * state is reached through the innermost open level, so none is left once the outermost level
 * closes, whatever is thrown. Other builds of eqby read this state, so its property names are
 * fixed.
 */
import { isObject } from '../internal/objects.js'
import { sharedAs } from '../internal/shared.js'
import type { Printer } from '../typeclass/instances.js'
import { checkDepth, explainOverflow, SHALLOW } from './limit.js'

/** Prints a value one level deep, and uses `print` for its parts. */
export type PrintStep = (value: never, print: Printer) => string

/**
 * One text, or all the texts in one row of a report. `print/secrets` keeps its state for the output
 * in `notes` and `findings`.
 */
export interface Output {
  notes?: object | undefined
  findings?: object | undefined
  /**
   * The `listedOnly` option of `toPlain`: only listed fields are output, even for an instance with
   * no `show`.
   */
  listedOnly?: boolean | undefined
}

/** The progress of printing one text. */
interface Progress {
  /** The number of objects printed so far. */
  objects: number
  /** The value of `objects` when a piece of the text was last flattened. */
  flatAt: number
  /** The number of cycle markers printed so far. */
  marks: number
  /** The objects whose text contains a cycle marker. */
  marked: Set<object> | undefined
  /**
   * Whether each deeply nested object is still being printed. This map lets the check for a cycle
   * skip most of the outer levels.
   */
  deep: Map<object, boolean> | undefined
}

/** An object that is being printed. `outer` links to the objects that contain it. */
interface Level {
  readonly value: object
  readonly printer: unknown
  readonly outer: Level | undefined
  readonly depth: number
  readonly output: Output
  /**
   * This is `undefined` at the level that `inOneOutput` opens, so each text in that output gets its
   * own `Progress`.
   */
  readonly progress: Progress | undefined
  /**
   * For a deeply nested level, the nearest outer level that is too shallow to be tracked in `deep`.
   */
  readonly top: Level | undefined
  /** Whether this level set its value's entry in `deep`, and so must clear it. */
  readonly isListed: boolean
  /** The numbers of objects and of cycle markers that were printed before this level. */
  readonly objects: number
  readonly marks: number
}

const printing = /* @__PURE__ */ sharedAs('printing', {
  level: undefined as Level | undefined,
  /** During `printBriefly`, the number of values that may still be printed. */
  room: undefined as number | undefined,
  /** Only `flatten` writes this, and nothing reads it. */
  lastRead: NaN,
})

export const currentOutput = (): Output | undefined => printing.level?.output

/**
 * A densely linked graph has exponentially many paths. After this many cycle markers, an object
 * whose text contained one prints as a cycle marker itself when it is met again.
 */
const MAX_CYCLE_MARKERS = 1000

/** A value with shared parts can have a text that is exponential in its size. */
const MAX_OBJECTS = 10_000_000

/** A piece of text that is longer than this is passed to `flatten`, to save memory. */
const FLATTEN_LENGTH = 2 ** 16

const ERROR_SUBJECT = 'the value to print is'

const BRIEF_VALUES = 10_000
const BRIEF_DEPTH = 100

/** Whether `printBriefly` has reached its limit. Every further value prints as `…`. */
export const isOutOfRoom = (): boolean => printing.room === 0

/**
 * Prints only the start of a value that is very large or deep. `whole` is `false` if the limit was
 * reached.
 */
export function printBriefly(print: Printer, value: unknown): { text: string; whole: boolean } {
  const { room } = printing
  try {
    printing.room = BRIEF_VALUES
    return { text: print(value), whole: !isOutOfRoom() }
  } finally {
    printing.room = room
  }
}

/** Counts one value against the limits of `printBriefly`, and returns whether it may be printed. */
function takeRoom(): boolean {
  if (isOutOfRoom() || (printing.level?.depth ?? 0) > BRIEF_DEPTH) printing.room = 0
  else printing.room!--
  return !isOutOfRoom()
}

function isBeingPrinted(value: object, printer: unknown, outer: Level | undefined): boolean {
  const from = outer?.top && !outer.progress!.deep!.get(value) ? outer.top : outer
  for (let it = from; it; it = it.outer)
    if (it.value === value && it.printer === printer) return true
  return false
}

/** Returns the level for an object, or `undefined` if it must print as a cycle marker. */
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
  if (
    (marks > MAX_CYCLE_MARKERS && progress.marked?.has(value)) ||
    isBeingPrinted(value, printer, outer)
  )
    return void progress.marks++
  // An object that one printer passes to another still counts as one level.
  const isNew = outer?.value !== value
  const depth = outer ? outer.depth + Number(isNew) : 0
  checkDepth(depth, ERROR_SUBJECT)
  if (isNew && ++progress.objects > MAX_OBJECTS) {
    throw new RangeError(
      `eqby: the text is too long, as a shared part is printed each time it is met. The limit is ${MAX_OBJECTS} objects.`,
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

/**
 * Makes the engine store a string in one piece. A concatenated string is kept as a tree of pieces,
 * which takes ten times the memory, until something reads it.
 */
export function flatten(text: string): string {
  // Store what is read, because both bundlers and the JIT remove a read whose result is unused.
  printing.lastRead = Number(text)
  return text
}

function leave({ value, outer, progress, isListed, objects, marks }: Level, text: string): string {
  if (isListed) progress!.deep!.set(value, false)
  if (progress!.marks > marks) (progress!.marked ??= new Set()).add(value)
  // `toPlain` uses this walk too, and its steps return data instead of text.
  if (typeof text === 'string' && text.length > FLATTEN_LENGTH && progress!.flatAt <= objects) {
    flatten(text)
    progress!.flatAt = progress!.objects
  }
  printing.level = outer
  return text
}

/** Treats everything that `write` prints as one output. */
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
 * Makes a recursive printer safe on any graph. `pick` chooses the step and returns before it runs,
 * which saves a stack frame for each level. A cycle is the same object met with the same step, so
 * pass a stable `key` if `pick` creates a new step on each call.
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
      throw explainOverflow(error, level.depth, ERROR_SUBJECT)
    }
  }
}
