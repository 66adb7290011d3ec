import type { Eq } from 'fp-ts/lib/Eq.js'
import { isSecret } from '../../core/field/data.js'
import { can, checkOptions, oneOf, type Check } from '../../core/internal/check.js'
import { ABSENT } from '../../core/internal/shared.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { inOneCall } from '../../core/walk/context.js'
import { inOneOutput } from '../../core/walk/printing.js'
import { safeValueOf } from '../read/cell.js'
import { explore, type ExploreOptions } from './explore.js'
import { leavesOf } from './leaves.js'
import type { Pair } from './pairs.js'
import { columnUsing } from '../read/parts.js'

/**
 * One difference between two values. `first` is left out when only the second value has that path,
 * and `second` likewise. For a secret field, both are left out.
 *
 * @example
 * import type { Difference } from 'eqby/report'
 *
 * const moved: Difference = { path: 'home.city', first: 'London', second: 'Paris' }
 */
export interface Difference {
  /** A path such as `home.city` or `tags[2]`. It is empty for the value as a whole. */
  readonly path: string
  readonly first?: unknown
  readonly second?: unknown
}

/**
 * The options of `diff`, `diffReport` and `assertEquals`.
 *
 * @example
 * import { diff } from 'eqby/report'
 *
 * diff(['b'], ['a', 'b'], { arrays: 'aligned' }) // => [{ path: '[0]', second: 'a' }]
 */
export interface DiffOptions<A> {
  /** The equality to explain. The default is `structural()`. */
  readonly using?: Eq<A> | undefined
  /** `'aligned'` matches the items of two arrays first, so that one insertion is one difference. */
  readonly arrays?: 'aligned' | 'positional' | undefined
}

export const DIFF_CHECKS: Readonly<Record<string, Check>> = {
  using: ['an instance with equals', it => can(it, 'equals')],
  arrays: /* @__PURE__ */ oneOf('aligned', 'positional'),
}

/**
 * Runs `write` so that all its comparisons share their memos, and a secret that is found in one
 * value stays hidden in everything that it prints.
 */
export const inOneReport = <Result>(write: () => Result): Result =>
  inOneCall(() => inOneOutput(write))

/** Returns the pair that a diff starts from. */
export function rootPairOf(a: unknown, b: unknown, options: DiffOptions<never>): Pair {
  const using = options.using as Instance | undefined
  // An eqby instance cannot read the fields of `null`. Setting `nulls` makes the column handle
  // `null` and `undefined` itself, so that a diff can say that a side is missing.
  const column = {
    ...columnUsing(using),
    ...(using && shapeOf(using) && { nulls: 'last' as const }),
  }
  return { step: undefined, column, first: a, second: b }
}

export function differencesIn(root: Pair, options: ExploreOptions): Difference[] {
  const link = explore(root, options)
  return (link ? leavesOf(link) : []).map(({ path, pair: { column, first, second } }) => ({
    path,
    ...(first !== ABSENT && !isSecret(column) && { first: safeValueOf(column, first) }),
    ...(second !== ABSENT && !isSecret(column) && { second: safeValueOf(column, second) }),
  }))
}

/**
 * Returns each difference between two values. The result is empty exactly when they are equal.
 *
 * @example
 * import { diff } from 'eqby/report'
 *
 * diff({ tags: ['a'] }, { tags: ['b'] }) // => [{ path: 'tags[0]', first: 'a', second: 'b' }]
 */
export function diff<A>(a: A, b: A, options: DiffOptions<A> = {}): Difference[] {
  checkOptions('diff', options, DIFF_CHECKS)
  return inOneReport(() => differencesIn(rootPairOf(a, b, options), { arrays: options.arrays }))
}
