import { MAX_ROWS, truncatedGrid } from '../text/truncate.js'
import { rootPairOf } from '../diff/diff.js'
import { cellsOfDifference } from '../diff/diffReport.js'
import { explore } from '../diff/explore.js'
import type { GridCell } from '../text/grid.js'
import { type LeafPair, leavesOf } from '../diff/leaves.js'
import { matchRows, type ReconcileOptions } from './reconcile.js'

/**
 * Returns the counts of `reconcile`, and a table of what has changed. Long cells and lists are
 * truncated.
 *
 * @example
 * import { hashBy } from 'eqby'
 * import { reconcileReport } from 'eqby/report'
 *
 * type User = { name: string; age: number }
 * const key = hashBy<User>(u => u.name)
 * const ada: User = { name: 'Ada', age: 36 }
 * console.log(reconcileReport([ada], [{ ...ada, age: 37 }], { key }))
 */
export function reconcileReport<A>(
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<NoInfer<A>>,
): string {
  return matchRows(
    'reconcileReport',
    before,
    after,
    options,
    (matched, withSecrets, exploreOptions, printKey) => {
      /** Only the first lines are printed. The others are counted. */
      const lines: GridCell[][] = []
      let count = 0
      function addLine(row: A, change: string, leaf?: LeafPair): void {
        if (++count > MAX_ROWS) return
        lines.push([
          { text: printKey(row) },
          { text: change },
          ...(leaf ? cellsOfDifference(leaf) : []),
        ])
      }
      for (const rows of matched.changed) {
        withSecrets(rows, () => {
          const link = explore(rootPairOf(...rows, options), { ...exploreOptions, printed: true })!
          for (const leaf of leavesOf(link)) addLine(rows[0], 'changed', leaf)
        })
      }
      for (const change of ['added', 'removed'] as const) {
        const rows = matched[change]
        for (const row of rows.slice(0, MAX_ROWS)) withSecrets([row], () => addLine(row, change))
        count += Math.max(0, rows.length - MAX_ROWS)
      }
      const counts = (['added', 'removed', 'changed', 'unchanged'] as const)
        .map(name => `${matched[name].length.toLocaleString('en')} ${name}`)
        .join(', ')
      if (count === 0) return counts
      const names = ['Key', 'Change', 'Field', 'Before', 'After']
      return `${counts}\n\n${truncatedGrid(names, lines, count, 'line', 'Why')}`
    },
  )
}
