import { fieldShow, textIfConcealing } from '../builder/runShow.js'
import { mayEqual } from '../class/rule.js'
import { ABSENT } from '../field/columns.js'
import { type FieldData, isSecret } from '../field/data.js'
import { kindOf } from '../structural/kindOf.js'
import { OPAQUE } from '../structural/kinds/instances.js'
import { describe } from '../typeclass/check.js'
import { classNameOf } from '../typeclass/classes.js'
import { isObject } from '../typeclass/objects.js'
import { oneLine } from '../typeclass/text.js'
import { isNumber } from './cell.js'
import { type DiffOptions, leavesOf, rootOf } from './diff.js'
import { grid, type GridCell } from './grid.js'
import { isWhole, matches, type Pair, pairsIn } from './pairs.js'

function cellOf(field: FieldData, value: unknown): GridCell {
  if (isSecret(field)) return { text: '(secret)' }
  if (value === ABSENT) return { text: '(missing)' }
  return { text: oneLine(fieldShow(field)(value)), right: isNumber(value) }
}

const classOf = (value: object): string => classNameOf(value) ?? 'a plain object'

function classesDiffer({ first, second }: Pair): string | undefined {
  if (!isObject(first) || !isObject(second) || mayEqual(first, second)) return undefined
  const [a, b] = [classOf(first), classOf(second)]
  return oneLine(`the classes differ: ${a === b ? `two are named ${a}` : `${a} and ${b}`}`)
}

/** What the two printed values do not show for themselves. */
function whyOf(pair: Pair, printAlike: boolean): string {
  const { field, first, second } = pair
  if (isSecret(field) || !isWhole(pair)) return ''
  if (typeof field.show === 'function') return printAlike ? 'they differ behind the mask' : ''
  const classes = classesDiffer(pair)
  if (classes !== undefined || !printAlike) return classes ?? ''
  if (typeof first !== typeof second) return `${describe(first)} and ${describe(second)}`
  if (textIfConcealing(first, fieldShow(field)))
    return 'they may differ in a secret or masked field'
  if (field.using) return 'their instance tells them apart'
  return !isObject(first) || kindOf(first) === OPAQUE
    ? 'they are compared by identity'
    : 'they differ in a part that is not printed'
}

const nameOf = ({ path }: Pair): GridCell => ({ text: oneLine(path) || '(value)' })

function differences(leaves: readonly Pair[]): string {
  const rows = leaves.map(pair => {
    const [first, second] = [cellOf(pair.field, pair.first), cellOf(pair.field, pair.second)]
    return [nameOf(pair), first, second, { text: whyOf(pair, first.text === second.text) }]
  })
  const columns = rows.some(row => row[3]!.text) ? 4 : 3
  return grid(
    ['Name', 'First value', 'Second value', 'Why'].slice(0, columns),
    rows.map(row => row.slice(0, columns)),
  )
}

/** `undefined` if the two are equal. */
export function reportOn(root: Pair): string | undefined {
  const leaves = leavesOf(root)
  if (leaves.length === 0) return undefined
  const sections = ['Differences:', differences(leaves)]
  if ((root.first == null) !== (root.second == null)) {
    sections.unshift(`The ${root.first == null ? 'first' : 'second'} value is missing.`)
  }
  const matching = pairsIn(root)
    .filter(pair => !isSecret(pair.field) && isWhole(pair) && matches(pair))
    .map(pair => [nameOf(pair), cellOf(pair.field, pair.first)])
  if (matching.length > 0) sections.push('Matching values:', grid(['Name', 'Value'], matching))
  return sections.join('\n\n')
}

/**
 * The differences as a table, and then the fields that match.
 *
 * @example
 * console.log(diffReport(before, after, { using: employee }))
 */
export const diffReport = <A>(
  a: A | null | undefined,
  b: A | null | undefined,
  options: DiffOptions<A> = {},
): string => reportOn(rootOf('diffReport', a, b, options)) ?? 'No differences.'
