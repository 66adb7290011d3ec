/**
 * `changes` finds differences as `diff` does, and converts them to data as `toPlain` does. It has
 * no rules of its own for comparing or for secrets.
 */
import type { Column } from '../../core/field/Column.js'
import { isSecret } from '../../core/field/data.js'
import { checkOptions } from '../../core/internal/check.js'
import { ABSENT } from '../../core/internal/shared.js'
import { withListedOnly } from '../../core/print/listedOnly.js'
import { DIFF_CHECKS, type DiffOptions, inOneReport, rootPairOf } from './diff.js'
import { explore } from './explore.js'
import { type LeafPair, leavesWith } from './leaves.js'
import { columnUsing } from '../read/parts.js'
import { plainKey } from './plainKey.js'
import type { Step } from './steps.js'
import { type Json, plainOfCell } from '../export/toPlain.js'

/**
 * One change between two values, as JSON data. A side that is absent or `undefined` is left out. For a
 * secret field, both sides are.
 *
 * @example
 * import type { Change } from 'eqby/report'
 *
 * const raise: Change = { kind: 'changed', path: ['salary'], before: 2000, after: 2100 }
 */
// This is a type alias because an interface would not be assignable to `Json`.
export type Change = {
  readonly kind: 'added' | 'removed' | 'changed'
  /** A string is a field or property, a number is an index, and `{ key }` is a key of `keyedBy` or a `Map`. */
  readonly path: (string | number | { readonly key: Json })[]
  readonly before?: Json
  readonly after?: Json
}

/** A path as a linked list, last step first. An array would be copied at each level of a deep value. */
type LinkedPath = { readonly outer: LinkedPath; readonly steps: Change['path'] } | undefined

function plainSteps(step: Step): Change['path'] {
  switch (step.type) {
    case 'index':
      return [step.index]
    case 'field':
      return [step.name]
    case 'property':
      return [String(step.key)]
    case 'map value':
      return [{ key: plainOfCell(columnUsing(step.using), step.key) ?? null }]
    case 'map key':
      // `toPlain` returns a map as an array of `[key, value]` pairs, so a key is item 0 of its
      // pair.
      return [step.index, 0]
    case 'keyed item':
      return [{ key: plainKey(step) }]
  }
}

const append = (outer: LinkedPath, step: Step): LinkedPath => ({ outer, steps: plainSteps(step) })

function pathOf(last: LinkedPath): Change['path'] {
  const path: Change['path'] = []
  for (let it = last; it; it = it.outer) {
    for (let i = it.steps.length - 1; i >= 0; i--) path.push(it.steps[i]!)
  }
  return path.reverse()
}

const plainSide = (column: Column, value: unknown): Json | undefined =>
  isSecret(column) || value === ABSENT || value === undefined
    ? undefined
    : plainOfCell(column, value)

function changeOf({ path, pair: { column, first, second } }: LeafPair<LinkedPath>): Change {
  const [before, after] = [plainSide(column, first), plainSide(column, second)]
  return {
    kind: first === ABSENT ? 'added' : second === ABSENT ? 'removed' : 'changed',
    path: pathOf(path),
    ...(before !== undefined && { before }),
    ...(after !== undefined && { after }),
  }
}

/**
 * Returns the differences that `diff` finds, as JSON data that is safe to store or send. Values and
 * keys are converted as by `toPlain` with `listedOnly`, so they hold no secret, and no property
 * that a field list leaves out.
 *
 * @example
 * import { changes } from 'eqby/report'
 *
 * changes({ tags: [] }, { tags: ['a'] }) // => [{ kind: 'added', path: ['tags', 0], after: 'a' }]
 */
export function changes<A>(before: A, after: A, options: DiffOptions<A> = {}): Change[] {
  checkOptions('changes', options, DIFF_CHECKS)
  return inOneReport(() => {
    const link = explore(rootPairOf(before, after, options), { arrays: options.arrays })
    return link ? withListedOnly(() => leavesWith(link, undefined, append).map(changeOf)) : []
  })
}
