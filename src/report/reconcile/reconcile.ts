import { structural } from '../../api/builder/structural.js'
import { HASH_INSTANCE, Table } from '../../api/collection/Table.js'
import { operationsOf } from '../../api/combinator/combine.js'
import { check, checkOptions, ITERABLE } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import { protectSecrets, rowByRow } from '../../core/print/secrets/index.js'
import type { Hash, Instance } from '../../core/typeclass/instances.js'
import { inOneCall } from '../../core/walk/context.js'
import {
  DIFF_CHECKS,
  type Difference,
  differencesIn,
  type DiffOptions,
  rootPairOf,
} from '../diff/diff.js'
import { EarlierRows } from '../diff/EarlierRows.js'
import type { ExploreOptions } from '../diff/explore.js'
import { keyText } from './key.js'
import { instanceOfRows } from '../read/RowReader.js'

/**
 * The options of `reconcile` and `reconcileReport`.
 *
 * @example
 * import { hashBy } from 'eqby'
 * import type { ReconcileOptions } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const options: ReconcileOptions<User> = { key: hashBy<User>(u => u.name) }
 */
export interface ReconcileOptions<A> extends DiffOptions<A> {
  /** Identifies a row. Two rows that are equal under this instance are versions of the same row. */
  readonly key: Hash<A>
}

/**
 * The result of `reconcile`. `removed` is in the order of the first input. The other lists are in
 * the order of the second input, and `unchanged` holds the rows of the second.
 *
 * @example
 * import { hashBy } from 'eqby'
 * import { reconcile, type Reconciliation } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const key = hashBy<User>(u => u.name)
 * const ada: User = { name: 'Ada', age: 36 }
 * const result: Reconciliation<User> = reconcile([ada], [], { key })
 * result.removed // => [ada]
 */
export interface Reconciliation<A> {
  readonly added: A[]
  readonly removed: A[]
  readonly changed: { readonly before: A; readonly after: A; readonly differences: Difference[] }[]
  readonly unchanged: A[]
}

type Matched<A> = Omit<Reconciliation<A>, 'changed'> & { readonly changed: [A, A][] }

/** Runs `write` as one row of output, with the secrets of every instance protected in `rows`. */
type WithSecrets = <Result>(rows: readonly unknown[], write: () => Result) => Result

function secretsOf(instances: readonly Instance[]): WithSecrets {
  const inRow = rowByRow()
  return (rows, write) =>
    inRow(() => {
      for (const instance of instances) for (const row of rows) protectSecrets(row, instance)
      return write()
    })
}

/**
 * Pairs up the rows by key and passes them to `explain`, which builds the result. Both steps run
 * inside one `inOneCall`, so `explain` reuses the memos from comparing the rows.
 */
export function matchRows<A, Result>(
  where: string,
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<A>,
  explain: (
    matched: Matched<A>,
    withSecrets: WithSecrets,
    exploreOptions: ExploreOptions,
    printKey: (row: unknown) => string,
  ) => Result,
): Result {
  check(where, 'the first argument', before, ITERABLE)
  check(where, 'the second argument', after, ITERABLE)
  checkOptions(where, options, { key: HASH_INSTANCE, ...DIFF_CHECKS })
  check(where, 'option "key"', options.key, HASH_INSTANCE)
  const { key, using, arrays } = options
  // All rows are read first, because the user's iterators must not run inside a walk.
  const [oldRows, newRows] = [Array.from(before), Array.from(after)]
  const { equals } = operationsOf(where, using ?? structural())
  const ofCollections = [before, after].filter(isObject).map(instanceOfRows)
  const instances = [key, using, ...ofCollections].filter(Boolean) as Instance[]
  const withSecrets = secretsOf(instances)
  const printKey = (row: unknown): string => keyText(row, key as Instance, instances)
  function duplicateKeyError(side: string, rows: A[], first: number, second: number): TypeError {
    const row = rows[first - 1]
    const text = withSecrets([row, rows[second - 1]], () => printKey(row))
    return new TypeError(
      `${where}: rows ${first} and ${second} of the ${side} input have the same key, counting from 1. The key is ${text}.`,
    )
  }
  const table = new Table<A>(where, key)
  table.reserve(oldRows.length)
  /** For each key of the table, the row of the second input that has it, counted from 1. */
  const matchedRow = new Int32Array(oldRows.length + newRows.length)
  const result: Matched<A> = { added: [], removed: [], changed: [], unchanged: [] }
  return inOneCall(() => {
    oldRows.forEach((row, i) => {
      const at = table.intern(row)
      if (at < i) throw duplicateKeyError('first', oldRows, at + 1, i + 1)
    })
    newRows.forEach((row, i) => {
      const at = table.intern(row)
      if (matchedRow[at]) throw duplicateKeyError('second', newRows, matchedRow[at], i + 1)
      matchedRow[at] = i + 1
      if (at >= oldRows.length) result.added.push(row)
      else if (equals(oldRows[at], row)) result.unchanged.push(row)
      else result.changed.push([oldRows[at]!, row])
    })
    const removed = oldRows.filter((_, i) => !matchedRow[i])
    return explain(
      { ...result, removed },
      withSecrets,
      { arrays, earlier: new EarlierRows() },
      printKey,
    )
  })
}

/**
 * Matches the rows of two inputs by their keys, in linear time, and returns what has changed.
 *
 * @example
 * import { hashBy } from 'eqby'
 * import { reconcile } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const key = hashBy<User>(u => u.name)
 * const ada: User = { name: 'Ada', age: 36 }
 * const { changed } = reconcile([ada], [{ ...ada, age: 37 }], { key })
 * changed[0]?.differences // => [{ path: 'age', first: 36, second: 37 }]
 */
export function reconcile<A>(
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<NoInfer<A>>,
): Reconciliation<A> {
  return matchRows('reconcile', before, after, options, (matched, withSecrets, exploreOptions) => ({
    ...matched,
    changed: matched.changed.map(rows => ({
      before: rows[0],
      after: rows[1],
      differences: withSecrets(rows, () =>
        differencesIn(rootPairOf(...rows, options), exploreOptions),
      ),
    })),
  }))
}
