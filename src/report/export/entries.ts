import { checkOptions } from '../../core/internal/check.js'
import { show } from '../../core/print/show.js'
import { inOneOutput } from '../../core/walk/printing.js'
import { safeValueOf } from '../read/cell.js'
import { duplicateNameError, type Row, rowOf, type Using, USING_CHECK } from '../read/row.js'

/** Gives a value's row to `use`, inside one output. */
function withRow<Result>(
  where: string,
  value: unknown,
  options: Using<never>,
  use: (row: Row) => Result,
): Result {
  checkOptions(where, options, { using: USING_CHECK })
  return inOneOutput(() => use(rowOf(where, value, options.using)))
}

const pairs = (row: Row): [string, unknown][] =>
  row.names.map((name, i) => [name, safeValueOf(row.fields[i]!, row.values[i])])

/**
 * The name and value of each field that is not secret. A masked field gives its text, and so does
 * a value with a secret or masked field inside it.
 *
 * @example
 * entries(ada, { using: employee }) // => [['first', 'Ada'], ['salary', 2000]]
 */
export const entries = <A>(value: A, options: Using<A> = {}): [name: string, value: unknown][] =>
  withRow('entries', value, options, pairs)

/**
 * The names of the entries. A field with no name has its position, counted from 1.
 *
 * @example
 * names(ada, { using: employee }) // => ['first', 'salary']
 */
export const names = <A>(value: A, options: Using<A> = {}): string[] =>
  withRow('names', value, options, row => [...row.names])

/**
 * The values of the entries.
 *
 * @example
 * values(ada, { using: employee }) // => ['Ada', 2000]
 */
export const values = <A>(value: A, options: Using<A> = {}): unknown[] =>
  withRow('values', value, options, pairs).map(entry => entry[1])

/**
 * The entries as a `Map`.
 *
 * @example
 * toMap(ada, { using: employee }).get('first') // => 'Ada'
 */
export function toMap<A>(value: A, options: Using<A> = {}): Map<string, unknown> {
  const map = new Map<string, unknown>()
  for (const [name, entry] of withRow('toMap', value, options, pairs)) {
    if (map.has(name)) throw duplicateNameError('toMap', name)
    map.set(name, entry)
  }
  return map
}

/**
 * The value of one entry. An unknown name is an error, and so is that of a secret field.
 *
 * @example
 * valueByName(ada, 'salary', { using: employee }) // => 2000
 */
export function valueByName<A>(value: A, name: string, options: Using<A> = {}): unknown {
  return withRow('valueByName', value, options, row => {
    const at = row.names.indexOf(name)
    if (at !== row.names.lastIndexOf(name)) throw duplicateNameError('valueByName', name)
    if (at >= 0) return safeValueOf(row.fields[at]!, row.values[at])
    throw new TypeError(
      `valueByName: no entry is named ${JSON.stringify(name)}. The names are ${show(row.names)}.`,
    )
  })
}
