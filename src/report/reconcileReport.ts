import { listBehind } from '../builder/fieldsOf.js'
import type { Mapped } from '../combinator/contramap.js'
import { type FieldData, isCompared, isConcealed, isSecret } from '../field/data.js'
import { showOf } from '../print/list.js'
import { marksOn } from '../print/marks.js'
import { WITHHELD } from '../print/part.js'
import { columnsInView, readsSecret } from '../print/redact.js'
import { markDeclared } from '../print/secrets.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { shapeOf } from '../typeclass/Shape.js'
import { oneLine } from '../typeclass/text.js'
import { printBriefly } from '../walk/printing.js'
import { textOf } from './cell.js'
import { cut, shortGrid } from './cut.js'
import { rootOf } from './diff.js'
import { rowOfLeaf } from './diffReport.js'
import { explore } from './explore.js'
import type { GridCell } from './grid.js'
import { type Leaf, leavesOf } from './leaves.js'
import { matchRows, type ReconcileOptions, withSecretsOf } from './reconcile.js'

/** The key was chosen to match rows, not to be shown. So a part that reads any secret is withheld. */
function partOfKey(column: FieldData, row: unknown): string {
  const reads = !isConcealed(column) && isObject(row) && readsSecret(column.get, row)
  return isSecret(column) || reads || marksOn(row)?.unknown
    ? WITHHELD
    : textOf(column, column.get(row))
}

/** The values of the key's fields, or the row as the key prints it. */
function keyOf(row: unknown, key: Instance): GridCell {
  const list = listBehind(key) ?? (shapeOf(key) as Partial<Mapped> | undefined)?.mapped
  if (isObject(row)) markDeclared(row)
  if (!list && marksOn(row)) return { text: WITHHELD }
  const print: Printer = list
    ? value =>
        columnsInView(list, [value])
          .filter(isCompared)
          .map(column => partOfKey(column, value))
          .join(', ')
    : showOf(key)
  const { text, whole } = printBriefly(print, row)
  return { text: cut({ text: oneLine(text), whole }) }
}

/** One line of the table. It is printed only if it is among the first. */
type Line = () => GridCell[]

/**
 * The counts of `reconcile`, and a table of what has changed. Long cells and lists are cut.
 *
 * @example
 * console.log(reconcileReport(yesterday, today, { key: hashBy(s => s.sku) }))
 */
export function reconcileReport<A>(
  before: Iterable<A>,
  after: Iterable<A>,
  options: ReconcileOptions<NoInfer<A>>,
): string {
  const matched = matchRows('reconcileReport', before, after, options)
  const line =
    (change: string, rows: A[], rest: () => GridCell[] = () => []): Line =>
    () =>
      withSecretsOf(rows, options, () => [
        keyOf(rows[0], options.key as Instance),
        { text: change },
        ...rest(),
      ])
  function linesOfChange(rows: [A, A]): Line[] {
    const leaves = (): Leaf[] => leavesOf(explore(rootOf(...rows, options), options)!)
    // The marks on secrets last for one output, so a line that is printed finds its leaf again.
    return withSecretsOf(rows, options, leaves).map((_, i) =>
      line('changed', rows, () => rowOfLeaf(leaves()[i]!)),
    )
  }
  const lines = [
    ...matched.changed.flatMap(linesOfChange),
    ...matched.added.map(row => line('added', [row])),
    ...matched.removed.map(row => line('removed', [row])),
  ]
  const counts = (['added', 'removed', 'changed', 'unchanged'] as const)
    .map(name => `${matched[name].length.toLocaleString('en')} ${name}`)
    .join(', ')
  if (lines.length === 0) return counts
  const names = ['Key', 'Change', 'Field', 'Before', 'After', 'Why']
  return `${counts}\n\n${shortGrid(names, lines, print => print(), 'line')}`
}
