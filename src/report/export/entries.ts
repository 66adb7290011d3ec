import { checkOptions } from '../../core/internal/check.js'
import { show } from '../../core/print/show.js'
import { inOneOutput } from '../../core/walk/printing.js'
import { safeValueOf } from '../read/cell.js'
import { duplicateNameError, type Row, rowOf, type Using, USING_CHECK } from '../read/row.js'

/** Reads a value as a row and passes it to `use`, all within one output. */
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
 * Returns the name and value of each field that is not secret. A masked field is returned as text,
 * and so is a value with a secret or masked field inside it.
 *
 * @example
 * import { entries } from 'eqby/report'
 *
 * entries({ name: 'Ada', age: 36 }) // => [['name', 'Ada'], ['age', 36]]
 */
export const entries = <A>(value: A, options: Using<A> = {}): [name: string, value: unknown][] =>
  withRow('entries', value, options, pairs)

/**
 * Returns the names of the entries. A field with no name is named by its position, counted from 1.
 *
 * @example
 * import { names } from 'eqby/report'
 *
 * names({ name: 'Ada', age: 36 }) // => ['name', 'age']
 */
export const names = <A>(value: A, options: Using<A> = {}): string[] =>
  withRow('names', value, options, row => [...row.names])

/**
 * Returns the values of the entries.
 *
 * @example
 * import { values } from 'eqby/report'
 *
 * values({ name: 'Ada', age: 36 }) // => ['Ada', 36]
 */
export const values = <A>(value: A, options: Using<A> = {}): unknown[] =>
  withRow('values', value, options, pairs).map(entry => entry[1])

/**
 * Returns the entries as a `Map`.
 *
 * @example
 * import { toMap } from 'eqby/report'
 *
 * toMap({ name: 'Ada', age: 36 }).get('name') // => 'Ada'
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
 * Returns the value of one entry. It throws if the name is unknown or belongs to a secret field.
 *
 * @example
 * import { valueByName } from 'eqby/report'
 *
 * valueByName({ name: 'Ada', age: 36 }, 'age') // => 36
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
