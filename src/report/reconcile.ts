import { structural } from '../builder/structural.js'
import { HASH_INSTANCE, Table } from '../collection/Table.js'
import { operationsOf } from '../combinator/combine.js'
import { shapeFor } from '../print/lists.js'
import { markSecrets } from '../print/secrets.js'
import { check, checkOptions, ITERABLE } from '../typeclass/check.js'
import type { Hash, Instance } from '../typeclass/instances.js'
import { inOneCall } from '../walk/context.js'
import { inOneOutput } from '../walk/printing.js'
import { DIFF_RULES, type Difference, differencesIn, type DiffOptions, rootOf } from './diff.js'

/**
 * The options of `reconcile` and `reconcileReport`.
 *
 * @example
 * const options: ReconcileOptions<Stock> = { key: hashBy(s => s.region, s => s.sku) }
 */
export interface ReconcileOptions<A> extends DiffOptions<A> {
  /** Which rows are the same thing. */
  readonly key: Hash<A>
}

/**
 * What became of the rows. `removed` is in the order of the first input. The others are in the order
 * of the second, and `unchanged` has its rows.
 *
 * @example
 * const { added, removed }: Reconciliation<Stock> = reconcile(yesterday, today, { key })
 */
export interface Reconciliation<A> {
  readonly added: A[]
  readonly removed: A[]
  readonly changed: { readonly before: A; readonly after: A; readonly differences: Difference[] }[]
  readonly unchanged: A[]
}

export type Matched<A> = Omit<Reconciliation<A>, 'changed'> & { readonly changed: [A, A][] }

const twice = (where: string, side: string, first: number, second: number): TypeError =>
  new TypeError(
    `${where}: rows ${first} and ${second} of the ${side} input have the same key, counting from 1.`,
  )

export function matchRows<A>(
  where: string,
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<A>,
): Matched<A> {
  check(where, 'the first argument', before, ITERABLE)
  check(where, 'the second argument', after, ITERABLE)
  checkOptions(where, options, { key: HASH_INSTANCE, ...DIFF_RULES })
  check(where, 'option "key"', options.key, HASH_INSTANCE)
  // All rows are read first: the code that yields them must not run inside a walk.
  const [olds, news] = [Array.from(before), Array.from(after)]
  const { equals } = operationsOf(where, options.using ?? structural())
  const table = new Table<A>(where, options.key)
  table.reserve(olds.length)
  /** For each key of the table, the row of the second input that has it, counted from 1. */
  const claims = new Int32Array(olds.length + news.length)
  const result: Matched<A> = { added: [], removed: [], changed: [], unchanged: [] }
  inOneCall(() => {
    olds.forEach((row, i) => {
      const at = table.intern(row)
      if (at < i) throw twice(where, 'first', at + 1, i + 1)
    })
    news.forEach((row, i) => {
      const at = table.intern(row)
      if (claims[at]) throw twice(where, 'second', claims[at], i + 1)
      claims[at] = i + 1
      if (at >= olds.length) result.added.push(row)
      else if (equals(olds[at], row)) result.unchanged.push(row)
      else result.changed.push([olds[at]!, row])
    })
  })
  return { ...result, removed: olds.filter((_, i) => !claims[i]) }
}

/** Runs `write` as one output, in which the rows keep the secrets of both instances. */
export function withSecretsOf<Result>(
  rows: readonly unknown[],
  { key, using }: ReconcileOptions<never>,
  write: () => Result,
): Result {
  return inOneOutput(() => {
    for (const instance of using ? [key, using] : [key]) {
      for (const row of rows) markSecrets(shapeFor(instance as Instance), row)
    }
    return write()
  })
}

/**
 * Matches the rows of two inputs by their keys, in linear time, and says what has changed.
 *
 * @example
 * const { added, removed, changed } = reconcile(yesterday, today, { key: hashBy(s => s.sku) })
 */
export function reconcile<A>(
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<NoInfer<A>>,
): Reconciliation<A> {
  const { added, removed, changed, unchanged } = matchRows('reconcile', before, after, options)
  const explain = ([before, after]: [A, A]): Reconciliation<A>['changed'][0] => ({
    before,
    after,
    differences: withSecretsOf([before, after], options, () =>
      differencesIn(rootOf(before, after, options), options),
    ),
  })
  return { added, removed, changed: changed.map(explain), unchanged }
}
