/** Reads many rows under one header, for tables and CSV. */
import { fieldListIn } from '../../api/builder/fieldsOf.js'
import type { Column } from '../../core/field/Column.js'
import { isAllFields } from '../../core/field/groups.js'
import { check, ITERABLE, type Check } from '../../core/internal/check.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { keyedByOf } from '../../core/internal/protocol.js'
import { columnsOf } from '../../core/print/columns.js'
import {
  declaresSecrets,
  type InRow,
  protectSecrets,
  rowByRow,
} from '../../core/print/secrets/index.js'
import { show } from '../../core/print/show.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { type Parts, resolve } from './parts.js'
import { rowOf, type Using, printableHeaderOf } from './row.js'

export interface RowOptions<A> extends Using<A> {
  /** The names to show, in order. The default is all names, in order of first appearance. */
  readonly columns?: readonly string[] | undefined
}

const ROWS: Check = [ITERABLE[0], it => isObject(it) && ITERABLE[1](it)]

/**
 * Returns the instance whose secrets apply to the rows, if they come from a `HashSet` or a
 * `HashMap`.
 */
export function instanceOfRows(rows: object): Instance | undefined {
  const keys = keyedByOf(rows)?.instance
  if (!keys || !('get' in rows)) return keys
  // A map's rows are its `[key, value]` entries. They are only printed, so an instance with a shape
  // and no operations is enough, and keeps `tupleOf` out of the bundle.
  return withShape({}, { type: 'tuple', items: [keys, undefined] })
}

/** Returns the column names if the instance determines them without any rows. */
function namesOf(using: unknown): readonly string[] | undefined {
  const fields = fieldListIn(using)?.fields
  return !fields || fields.some(isAllFields)
    ? undefined
    : printableHeaderOf(columnsOf(fields, [])).names
}

export function checkRows(
  where: string,
  rows: unknown,
  { using, columns = [] }: RowOptions<never>,
): void {
  check(where, 'the rows', rows, ROWS)
  const known = namesOf(using)
  const unknown = known && columns.find(name => !known.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(
      `${where}: option "columns" has ${JSON.stringify(unknown)}, but the names are ${show(known)}.`,
    )
  }
  if (new Set(columns).size < columns.length) {
    throw new TypeError(`${where}: option "columns" has a name twice.`)
  }
}

/**
 * Returns the keys of a record that are not secret, including those that `ignoreNull` or
 * `ignoreUndefined` leaves out, because an ignored key still gets a column. Returns `undefined` if
 * no key can be ignored.
 */
function keysWithIgnored({ shape, values }: Parts): string[] | undefined {
  if (shape.type !== 'record' || shape.keysOf === Object.keys) return undefined
  const record = values[0] as Props
  const counted = new Set(shape.keysOf(record))
  const keys = Object.keys(record).filter(key => counted.has(key) || record[key] == null)
  return keys.filter(key => !shape.isSecret?.(key))
}

type CellOf<Cell> = (column: Column, value: unknown) => Cell

/** Reads rows one by one. The header grows as new names appear, unless `columns` is given. */
export class RowReader {
  readonly header: string[] = []
  count = 0
  private readonly collectionInstance: Instance | undefined
  /** The positions of each name in the header. Two fields may have one name. */
  private readonly positions = new Map<string, number[]>()
  /**
   * Runs each row with a cache of the search for secrets that all rows share. It is `undefined` if
   * user code, such as a generator, may run between rows and change them, which would make the
   * cache stale.
   */
  private readonly inRow: InRow | undefined
  private last = { names: [] as readonly string[], positions: [] as number[] }

  constructor(
    private readonly where: string,
    rows: object,
    private readonly options: RowOptions<never>,
    private readonly isLazy = false,
  ) {
    this.collectionInstance = instanceOfRows(rows)
    const isCollection =
      Array.isArray(rows) || rows instanceof Set || rows instanceof Map || this.collectionInstance
    this.inRow = isCollection && !isLazy ? rowByRow() : undefined
    for (const name of options.columns ?? []) this.add(name)
  }

  /**
   * Returns the cells of a row, indexed by their position in the header. A name that the row lacks leaves
   * a hole. A key that `ignoreNull` or `ignoreUndefined` leaves out gets `ignoredCell`.
   */
  read<Cell>(value: unknown, cellOf: CellOf<Cell>, ignoredCell?: Cell): (Cell | undefined)[] {
    return (this.inRow ?? rowByRow())(() => this.cellsOf(value, cellOf, ignoredCell))
  }

  private cellsOf<Cell>(
    value: unknown,
    cellOf: CellOf<Cell>,
    ignoredCell?: Cell,
  ): (Cell | undefined)[] {
    const { names, fields, values, parts } = rowOf(
      this.where,
      value,
      this.instanceFor(value),
      ++this.count,
    )
    const allKeys = keysWithIgnored(parts)
    // A lazy reader, as `csvLines` uses, writes its header with the first row. So the ignored keys
    // of later rows must not add columns.
    if (allKeys && (!this.isLazy || this.count === 1)) this.positionsFor(allKeys)
    const { names: before } = this.last
    if (before.length !== names.length || names.some((name, i) => name !== before[i])) {
      this.last = { names, positions: this.positionsFor(names) }
    }
    const { positions } = this.last
    const cells: (Cell | undefined)[] = []
    // The loop below overwrites this for each key that is not ignored.
    for (const key of allKeys ?? []) {
      const position = this.positions.get(key)?.[0]
      if (position !== undefined) cells[position] = ignoredCell
    }
    for (let i = 0; i < positions.length; i++) {
      if (positions[i]! >= 0) cells[positions[i]!] = cellOf(fields[i]!, values[i])
    }
    return cells
  }

  /** Returns the header. Call it after all rows are read. */
  finalHeader(): readonly string[] {
    if (this.count > 0 || this.options.columns) return this.header
    const withSecrets =
      this.collectionInstance && declaresSecrets(this.collectionInstance)
        ? this.collectionInstance
        : undefined
    return namesOf(this.options.using ?? withSecrets) ?? []
  }

  /**
   * Returns the instance to read a row with, which is `options.using` if that is given. If the rows
   * come from a `HashSet` or `HashMap` whose instance declares secrets, this protects those
   * secrets, and the collection's instance is the default.
   */
  private instanceFor(value: unknown): unknown {
    const { collectionInstance, options } = this
    if (!collectionInstance || !declaresSecrets(collectionInstance, value)) return options.using
    protectSecrets(value, collectionInstance)
    return options.using ?? (resolve(collectionInstance, [value]) && collectionInstance)
  }

  private add(name: string): number {
    const position = this.header.push(name) - 1
    this.positions.set(name, [...(this.positions.get(name) ?? []), position])
    return position
  }

  /**
   * Returns each name's position in the header, adding new names. A name that `columns` leaves out
   * gets -1.
   */
  private positionsFor(names: readonly string[]): number[] {
    const seen = new Map<string, number>()
    return names.map(name => {
      const before = seen.get(name) ?? 0
      seen.set(name, before + 1)
      return this.positions.get(name)?.[before] ?? (this.options.columns ? -1 : this.add(name))
    })
  }
}
