import { isObject } from '../typeclass/check.js'
import { type Note, shared } from '../typeclass/shared.js'
import { abandon, checkDepth, COSTLY, leave, recall, remember, SHALLOW, withdraw } from './walk.js'

export type Relation<R> = (a: never, b: never) => R

function notePair(a: object, b: object, relation: unknown, result: unknown): Note {
  const note = remember(a, b, relation, result)
  shared.trail.push(note)
  return note
}

/**
 * Makes a recursive relation safe on any graph. A pair met again inside itself is taken to give
 * `assumed`. If that proves wrong, all that was concluded from it is withdrawn, and `refuse`, if
 * given, supplies the error.
 *
 * `pick` chooses the relation and returns before it runs, which saves a stack frame per level.
 */
export function guardPairs<R>(
  assumed: R,
  pick: (a: unknown, b: unknown) => Relation<R>,
  refuse?: () => Error,
): (a: unknown, b: unknown) => R {
  function settle(
    a: object,
    b: object,
    relation: unknown,
    note: Note | undefined,
    result: R,
  ): void {
    if (note?.used && result !== assumed) {
      withdraw(note)
      if (refuse) throw refuse()
    } else if (note) {
      note.result = result
      return
    }
    notePair(a, b, relation, result)
  }

  return (a, b) => {
    const relation = pick(a, b)
    if (!isObject(a) || !isObject(b)) return relation(a as never, b as never)
    let note = shared.notes && recall(a, b, relation)
    if (note) {
      note.used = true
      return note.result as R
    }
    const { depth, steps } = shared
    if (depth >= SHALLOW) {
      checkDepth(depth)
      note = notePair(a, b, relation, assumed)
    }
    shared.depth = depth + 1
    shared.steps = steps + 1
    try {
      const result = relation(a as never, b as never)
      if (note || (shared.steps - steps > COSTLY && depth > 0)) {
        settle(a, b, relation, note, result)
        shared.steps = steps + 1
      }
      leave(depth)
      return result
    } catch (error) {
      throw abandon(depth, note, error)
    }
  }
}
