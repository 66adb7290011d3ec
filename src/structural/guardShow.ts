import { isObject } from '../typeclass/check.js'
import { shared } from '../typeclass/shared.js'
import { abandon, checkDepth, leave, recall, remember } from './walk.js'

export type Printer = (a: never) => string

/**
 * A densely linked graph has exponentially many paths. After this many marks, an object already
 * printed with a mark inside it is not printed again.
 */
const PATIENCE = 1000

/**
 * Makes a recursive printer safe on any graph: an object met inside itself prints as `[Circular]`.
 * `key` identifies a printer that is made anew for each call.
 */
export function guardShow(pick: (a: unknown) => Printer, key?: string): (a: unknown) => string {
  return a => {
    const printer = pick(a)
    if (!isObject(a)) return printer(a as never)
    if (shared.printing === undefined) shared.circulars = 0
    const { depth, printing, circulars } = shared
    let note = recall(a, a, key ?? printer)
    if (note && (note.result === 'open' || circulars > PATIENCE)) {
      shared.circulars++
      return '[Circular]'
    }
    // An object that is handed from one printer to another is still one level.
    if (a !== printing) {
      checkDepth(depth)
      shared.depth = depth + 1
    }
    note = remember(a, a, key ?? printer, 'open')
    shared.printing = a
    try {
      const text = printer(a as never)
      note.result = shared.circulars === circulars ? undefined : 'cyclic'
      shared.printing = printing
      leave(depth)
      return text
    } catch (error) {
      shared.printing = printing
      throw abandon(depth, note, error)
    }
  }
}
