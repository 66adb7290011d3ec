/** The key of a row, as `reconcile` and its report print it. */
import { fieldListIn } from '../../api/builder/fieldsOf.js'
import type { Column } from '../../core/field/Column.js'
import { isCompared, isSecret } from '../../core/field/data.js'
import { oneLine } from '../../core/internal/text.js'
import { showOf } from '../../core/print/list.js'
import { redactColumns, protectSecrets, readsSecret } from '../../core/print/secrets/index.js'
import { WITHHELD } from '../../core/print/withheld.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { Instance, Printer } from '../../core/typeclass/instances.js'
import { printBriefly } from '../../core/walk/printing.js'
import { textOf } from '../read/cell.js'
import { someColumnUnder } from '../read/columnsUnder.js'
import { readsHiddenPrimitive } from '../read/hiddenPrimitives.js'
import { truncate } from '../text/truncate.js'
import { columnUsing } from '../read/parts.js'

/**
 * Whether a field of the key may read a secret, in which case it is withheld. The test is strict
 * because the user chose the key to pair up rows, and did not ask to see it.
 */
const mayReadSecret = (column: Column, row: unknown, others: readonly Instance[]): boolean =>
  (someColumnUnder([column, row], access => readsSecret(...access)) ?? true) ||
  others.some(using => readsHiddenPrimitive(column.get, row, using))

function partOfKey(column: Column, row: unknown, others: readonly Instance[]): string {
  const isWithheld = isSecret(column) || mayReadSecret(column, row, others)
  return isWithheld ? WITHHELD : textOf(column, column.get(row))
}

/**
 * Returns the text of a row's key. If `key` has a field list, that is the values of those fields.
 * Otherwise, it is the whole row, printed with `key`. `instances` are all the instances whose
 * secrets apply to the row.
 */
export function keyText(row: unknown, key: Instance, instances: readonly Instance[]): string {
  const others = instances.filter(it => it !== key)
  const shape = shapeOf(key)
  const list = shape?.type === 'wrapper' ? shape.list : fieldListIn(key)
  const hasOwnSecrets = protectSecrets(row)
  if (!list && (hasOwnSecrets || mayReadSecret(columnUsing(key), row, others))) return WITHHELD
  const print: Printer = list
    ? value =>
        redactColumns(list, [value])
          .filter(isCompared)
          .map(column => partOfKey(column, value, others))
          .join(', ')
    : showOf(key)
  const { text, whole } = printBriefly(print, row)
  return truncate({ text: oneLine(text), whole })
}
