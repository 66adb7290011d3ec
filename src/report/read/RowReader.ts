/** Many rows under one header: what tables and CSV have in common. */
import { fieldListIn } from '../../api/builder/fieldsOf.js'
import type { Column } from '../../core/field/Column.js'
import { isAllFields } from '../../core/field/groups.js'
import { check, ITERABLE, type Check } from '../../core/internal/check.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { keyingOf } from '../../core/internal/protocol.js'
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
  /** The names to show, in order. The default is all names, in order of first sight. */
  readonly columns?: readonly string[] | undefined
}

const ROWS: Check = [ITERABLE[0], it => isObject(it) && ITERABLE[1](it)]

/** The instance whose secrets the rows of a `HashSet` or a `HashMap` keep. */
export function instanceOfRows(rows: object): Instance | undefined {
  const keys = keyingOf(rows)?.instance
  if (!keys || !('get' in rows)) return keys
  // The entries of a map. Rows are only printed, and `tupleOf` would bring every operation along.
  return withShape({}, { type: 'tuple', items: [keys, undefined] })
}

/** The names that the instance alone tells, for when there are no rows. */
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
 * The printable keys of a record, including those that `ignoreNull` or `ignoreUndefined` leaves out, which
 * keep their columns. Returns `undefined` if no key can be ignored.
 */
function keysWithIgnored({ shape, values }: Parts): string[] | undefined {
  if (shape.type !== 'record' || shape.keysOf === Object.keys) return undefined
  const record = values[0] as Props
  const counted = new Set(shape.keysOf(record))
  const keys = Object.keys(record).filter(key => counted.has(key) || record[key] == null)
  return keys.filter(key => !shape.isSecret?.(key))
}

type CellOf<Cell> = (column: Column, value: unknown) => Cell

/** Reads rows one by one. Its header grows as names turn up, unless `columns` has fixed it. */
export class RowReader {
  readonly header: string[] = []
  count = 0
  private readonly collectionInstance: Instance | undefined
  /** The positions of each name in the header. Two fields may have one name. */
  private readonly positions = new Map<string, number[]>()
  /** `undefined` if the user's code runs between two rows, and so may change what they share. */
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
    // A lazy reader has written its header with the first row.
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

  /** The header once all rows are read. */
  finalHeader(): readonly string[] {
    if (this.count > 0 || this.options.columns) return this.header
    const withSecrets =
      this.collectionInstance && declaresSecrets(this.collectionInstance)
        ? this.collectionInstance
        : undefined
    return namesOf(this.options.using ?? withSecrets) ?? []
  }

  /** The rows of a HashSet or a HashMap keep the secrets of its instance, and go by it if they can. */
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

  /** -1 for a name that `columns` leaves out. */
  private positionsFor(names: readonly string[]): number[] {
    const seen = new Map<string, number>()
    return names.map(name => {
      const before = seen.get(name) ?? 0
      seen.set(name, before + 1)
      return this.positions.get(name)?.[before] ?? (this.options.columns ? -1 : this.add(name))
    })
  }
}
