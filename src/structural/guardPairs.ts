import { isObject } from '../typeclass/check.js'
import { shared } from '../typeclass/shared.js'
import { abandon, checkDepth, COSTLY, leave, recall, remember, SHALLOW, withdraw } from './walk.js'

export type Relation<R> = (a: never, b: never) => R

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
      note = remember(a, b, relation, assumed)
    }
    shared.depth = depth + 1
    shared.steps = steps + 1
    try {
      const result = relation(a as never, b as never)
      if (note || shared.steps - steps > COSTLY) {
        if (note?.used && result !== assumed) {
          withdraw(note)
          if (refuse) throw refuse()
        }
        remember(a, b, relation, result)
        shared.steps = steps + 1
      }
      leave(depth)
      return result
    } catch (error) {
      throw abandon(depth, note, error)
    }
  }
}
