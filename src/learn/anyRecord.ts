/**
 * `structural()` is one instance for all the types of a program, and so has no one shape to learn.
 * It sorts records by their last key, and learns for each key on its own.
 */
import type { Operation } from '../shape/tiered.js'
import { isObject } from '../typeclass/objects.js'
import { type Learner, learning } from './learn.js'

/** Keys can be data, as in a dictionary. Past this many, new ones go the general way. */
const MOST_KEYS_TO_SORT_BY = 1000

export function learningByKey<F extends Operation>(learner: Learner<F>): F {
  const byLastKey = new Map<string | undefined, F>()
  function pick(value: unknown): F {
    if (!isObject(value) || Reflect.getPrototypeOf(value) !== Object.prototype)
      return learner.general
    const key = Object.keys(value).pop()
    let run = byLastKey.get(key)
    if (!run && byLastKey.size < MOST_KEYS_TO_SORT_BY) byLastKey.set(key, (run = learning(learner)))
    return run ?? learner.general
  }
  const run: Operation = (a, b, pending = undefined as never) => pick(a)(a, b, pending)
  return run as F
}
