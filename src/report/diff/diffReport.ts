import { mayEqual } from '../../api/class/classCheck.js'
import type { Column } from '../../core/field/Column.js'
import { isSecret } from '../../core/field/data.js'
import { checkOptions, describe } from '../../core/internal/check.js'
import { classNameOf } from '../../core/internal/classes.js'
import { isObject } from '../../core/internal/objects.js'
import { ABSENT } from '../../core/internal/shared.js'
import { oneLine } from '../../core/internal/text.js'
import { elementsOf } from '../../core/kind/builtIns.js'
import { isOrdinary } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { showOfColumn } from '../../core/print/list.js'
import { containsSecret } from '../../core/print/secrets/index.js'
import { WITHHELD } from '../../core/print/withheld.js'
import { printBriefly } from '../../core/walk/printing.js'
import { alignsRight } from '../read/cell.js'
import {
  truncate,
  firstDifference,
  MAX_ROWS,
  type Printed,
  truncatedGrid,
} from '../text/truncate.js'
import { DIFF_CHECKS, type DiffOptions, inOneReport, rootPairOf } from './diff.js'
import { explore, type ExploreOptions } from './explore.js'
import type { GridCell } from '../text/grid.js'
import { type LeafPair, leavesOf } from './leaves.js'
import { hasBothSides, type Pair } from './pairs.js'
import type { Link } from './graph.js'
import { appendStep } from './steps.js'

function printed(column: Column, value: unknown): Printed {
  if (isSecret(column)) return { text: WITHHELD, whole: true }
  if (value === ABSENT) return { text: '(missing)', whole: true }
  const { text, whole } = printBriefly(showOfColumn(column), value)
  return { text: oneLine(text), whole }
}

const cellOf = (column: Column, value: unknown, text: string): GridCell =>
  isSecret(column) || value === ABSENT ? { text } : { text, right: alignsRight(value) }

const classOf = (value: object): string => classNameOf(value) ?? 'a plain object'

function explainClassDifference({ first, second }: Pair): string | undefined {
  if (!isObject(first) || !isObject(second) || mayEqual(first, second)) return undefined
  // The class is not the cause in two cases. Values of a known library are compared by content,
  // whatever their class. The variants of a type from the Effect library have different prototypes,
  // but share one constructor.
  const byContent = kindOf(first) === kindOf(second) && !isOrdinary(kindOf(first))
  if (byContent || first.constructor === second.constructor) return undefined
  const [a, b] = [classOf(first), classOf(second)]
  return oneLine(`the classes differ: ${a === b ? `two are named ${a}` : `${a} and ${b}`}`)
}

/**
 * Explains a difference that the two printed values do not show. Returns `''` if there is nothing
 * to add.
 */
function explanationOf(pair: Pair, printAlike: boolean): string {
  const { column, first, second } = pair
  if (isSecret(column) || !hasBothSides(pair)) return ''
  if (typeof column.show === 'function') return printAlike ? 'they differ behind the mask' : ''
  if (column.format && printAlike) return 'they differ behind the format'
  const classes = explainClassDifference(pair)
  if (classes !== undefined || !printAlike) return classes ?? ''
  if (ArrayBuffer.isView(first) && ArrayBuffer.isView(second)) {
    return `they first differ at [${firstDifference(elementsOf(first), elementsOf(second))}]`
  }
  if (typeof first !== typeof second) return `${describe(first)} and ${describe(second)}`
  if (containsSecret(first, column.using)) return 'they may differ in a secret or masked field'
  if (column.using) return 'their instance tells them apart'
  return !isObject(first) || kindOf(first).name === 'opaque'
    ? 'they are compared by identity'
    : 'they differ in a part that is not printed'
}

/** The cell for a path. A long path keeps its end, which is the most specific part. */
function cellOfPath(path: string): GridCell {
  const text = oneLine(path) || '(value)'
  return { text: truncate({ text, whole: true }, text.length) }
}

/** Returns cells for the path and both values, and one for an explanation if that is needed. */
export function cellsOfDifference({ path, pair }: LeafPair): GridCell[] {
  const { column, first, second } = pair
  const [left, right] = [printed(column, first), printed(column, second)]
  const alike = left.text === right.text
  const focus = alike ? 0 : firstDifference(left.text, right.text)
  const why = explanationOf(pair, alike)
  return [
    cellOfPath(path),
    cellOf(column, first, truncate(left, focus)),
    cellOf(column, second, truncate(right, focus)),
    ...(why ? [{ text: why }] : []),
  ]
}

function equalParts({ node }: Link): Pair[] {
  const differing = new Set(node.links.filter(link => link.node.differs).map(link => link.pair))
  return (node.pairs ?? []).filter(
    it => !isSecret(it.column) && hasBothSides(it) && !differing.has(it),
  )
}

const cellsOfMatch = ({ step, column, first }: Pair): GridCell[] => [
  cellOfPath(step ? appendStep('', step) : ''),
  cellOf(column, first, truncate(printed(column, first))),
]

/** Returns the text of the report, or `undefined` if the two values are equal. */
export function reportOn(root: Pair, options: Pick<ExploreOptions, 'arrays'>): string | undefined {
  const link = explore(root, { arrays: options.arrays, printed: true, rootInFull: true })
  if (!link) return undefined
  const names = ['Name', 'First value', 'Second value']
  const leaves = leavesOf(link)
  const rows = leaves.slice(0, MAX_ROWS).map(cellsOfDifference)
  const sections = ['Differences:', truncatedGrid(names, rows, leaves.length, 'difference', 'Why')]
  if ((root.first == null) !== (root.second == null)) {
    sections.unshift(`The ${root.first == null ? 'first' : 'second'} value is missing.`)
  }
  const matching = equalParts(link)
  if (matching.length > 0) {
    const rows = matching.slice(0, MAX_ROWS).map(cellsOfMatch)
    sections.push(
      'Matching values:',
      truncatedGrid(['Name', 'Value'], rows, matching.length, 'value'),
    )
  }
  return sections.join('\n\n')
}

/**
 * Returns a table of the differences, followed by a table of the fields that match.
 *
 * @example
 * import { diffReport } from 'eqby/report'
 *
 * console.log(diffReport({ name: 'Ada', age: 36 }, { name: 'Ada', age: 37 }))
 */
export function diffReport<A>(
  a: A | null | undefined,
  b: A | null | undefined,
  options: DiffOptions<A> = {},
): string {
  checkOptions('diffReport', options, DIFF_CHECKS)
  return inOneReport(() => reportOn(rootPairOf(a, b, options), options)) ?? 'No differences.'
}
