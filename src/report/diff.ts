import type { Eq } from 'fp-ts/lib/Eq.js'
import { ABSENT } from '../field/columns.js'
import { isSecret } from '../field/data.js'
import { shapeOf } from '../shape/Shape.js'
import { can, checkOptions } from '../typeclass/check.js'
import { identityOf } from '../typeclass/identity.js'
import type { Instance } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { exposed } from './cell.js'
import { fieldUsing, matches, type Pair, pairsIn } from './pairs.js'

/**
 * A place where two values differ. A side that has nothing there has no property, and a secret
 * field has neither.
 *
 * @example
 * const moved: Difference = { path: 'home.city', first: 'London', second: 'Paris' }
 */
export interface Difference {
  /** Such as `home.city` or `tags[2]`. It is empty for the value as a whole. */
  readonly path: string
  readonly first?: unknown
  readonly second?: unknown
}

/**
 * The options of `diff`, `diffReport` and `assertEquals`.
 *
 * @example
 * diff(before, after, { using: employee })
 */
export interface DiffOptions<A> {
  /** The equality to explain. The default is `structural()`. */
  readonly using?: Eq<A> | undefined
}

export function rootOf(where: string, a: unknown, b: unknown, options: DiffOptions<never>): Pair {
  checkOptions(where, options, { using: ['an instance with equals', it => can(it, 'equals')] })
  const using = options.using as Instance | undefined
  // Our instances cannot read the fields of `null`, but a diff should say that a side is missing.
  const field = { ...fieldUsing(using), ...(using && shapeOf(using) && { nulls: 'last' as const }) }
  return { path: '', field, first: a, second: b }
}

/** Shared subtrees can be reached by exponentially many paths. Past this many, one is enough. */
const MOST_REPEATS = 1000

/** The differing pairs that have no differing parts, depth first. It keeps its own stack. */
export function leavesOf(root: Pair): Pair[] {
  const leaves: Pair[] = []
  const state = new Map<string, 'open' | 'done'>()
  const stack: (Pair | string)[] = matches(root) ? [] : [root]
  let repeats = 0
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string') {
      state.set(next, 'done')
      continue
    }
    const { first, second, field } = next
    if (isObject(first) && isObject(second) && field.show === true) {
      const key = [first, second, field.using ?? root].map(identityOf).join()
      const seen = state.get(key)
      if (seen === 'open' || (seen && ++repeats > MOST_REPEATS)) continue
      state.set(key, 'open')
      stack.push(key)
    }
    const parts = pairsIn(next).filter(part => !matches(part))
    if (parts.length === 0) leaves.push(next)
    for (const part of parts.reverse()) stack.push(part)
  }
  // An `equals` of the user's can find a difference that lies in none of the parts.
  return leaves.length === 0 && state.size > 0 ? [root] : leaves
}

/**
 * Each place where two values differ. It is empty exactly when they are equal.
 *
 * @example
 * diff({ tags: ['a'] }, { tags: ['b'] }) // [{ path: 'tags[0]', first: 'a', second: 'b' }]
 */
export function diff<A>(a: A, b: A, options: DiffOptions<A> = {}): Difference[] {
  return leavesOf(rootOf('diff', a, b, options)).map(({ path, field, first, second }) => ({
    path,
    ...(first !== ABSENT && !isSecret(field) && { first: exposed(field, first) }),
    ...(second !== ABSENT && !isSecret(field) && { second: exposed(field, second) }),
  }))
}
