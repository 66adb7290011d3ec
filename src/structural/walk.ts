/**
 * The book-keeping that lets an operation end on cycles, visit shared subtrees once, and stop at
 * a depth limit. Small trees pay for two counters only: notes are made once a walk is deep, or
 * on a subtree that has proved costly. They are dropped when the outermost call returns.
 */
import { type Note, shared } from '../typeclass/shared.js'

export const MAX_DEPTH = 2048

/** Above this depth nothing is noted on the way in, so a cycle is unrolled this far. */
export const SHALLOW = 32

/** A subtree of more objects than this has its result noted. */
export const COSTLY = 128

export function recall(a: unknown, b: unknown, relation: unknown): Note | undefined {
  const note = shared.notes?.get(a)?.get(b)?.get(relation)
  return note?.result === undefined ? undefined : note
}

const branch = <V>(map: Map<unknown, Map<unknown, V>>, key: unknown): Map<unknown, V> =>
  map.get(key) ?? map.set(key, new Map()).get(key)!

export function remember(a: unknown, b: unknown, relation: unknown, result: unknown): Note {
  const note = { result, used: false, mark: shared.trail.length }
  shared.notes ??= new Map()
  branch(branch(shared.notes, a), b).set(relation, note)
  // A note on one object rests on no assumption.
  if (a !== b) shared.trail.push(note)
  return note
}

/** Withdraws a note, and every note on a pair made since. */
export function withdraw(note: Note): void {
  note.result = undefined
  while (shared.trail.length > note.mark) shared.trail.pop()!.result = undefined
}

const tooDeep = (): RangeError =>
  new RangeError(`eqby: nested too deeply. The limit is ${MAX_DEPTH} levels, or the call stack.`)

export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) throw tooDeep()
}

/** Steps back out to `depth`. */
export function leave(depth: number): void {
  shared.depth = depth
  if (depth > 0) return
  shared.steps = 0
  if (!shared.notes) return
  shared.notes = undefined
  shared.trail = []
}

/** Steps back out to `depth` because of `error`, and gives the error to throw on. */
export function abandon(depth: number, note: Note | undefined, error: unknown): unknown {
  if (note) withdraw(note)
  leave(depth)
  // Near the top, an overflow is the user's own recursion, and passes like any error of theirs.
  return depth >= SHALLOW && isOverflow(error) ? tooDeep() : error
}

/** Whether the engine threw this because the stack was full. */
export function isOverflow(error: unknown): boolean {
  const message = String((error as Partial<Error> | null | undefined)?.message)
  return message.startsWith('Maximum call stack') || message === 'too much recursion'
}
