import type { Eq } from 'fp-ts/lib/Eq.js'
import { ABSENT } from '../field/columns.js'
import { isSecret } from '../field/data.js'
import { shapeOf } from '../shape/Shape.js'
import { can, checkOptions } from '../typeclass/check.js'
import type { Instance } from '../typeclass/instances.js'
import { inOneOutput } from '../walk/printing.js'
import { exposed } from './cell.js'
import { explore } from './explore.js'
import { leavesOf } from './leaves.js'
import { fieldUsing, type How, type Pair, samePath } from './pairs.js'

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
  return { pathFrom: samePath, field, first: a, second: b }
}

export function differencesIn(root: Pair, how: How): Difference[] {
  const link = explore(root, how)
  return (link ? leavesOf(link) : []).map(({ path, pair: { field, first, second } }) => ({
    path,
    ...(first !== ABSENT && !isSecret(field) && { first: exposed(field, first) }),
    ...(second !== ABSENT && !isSecret(field) && { second: exposed(field, second) }),
  }))
}

/**
 * Each place where two values differ. It is empty exactly when they are equal.
 *
 * @example
 * diff({ tags: ['a'] }, { tags: ['b'] }) // [{ path: 'tags[0]', first: 'a', second: 'b' }]
 */
export function diff<A>(a: A, b: A, options: DiffOptions<A> = {}): Difference[] {
  const root = rootOf('diff', a, b, options)
  return inOneOutput(() => differencesIn(root, {}))
}
