/** The key of a row, as `reconcile` and its report print it. */
import { listBehind } from '../builder/fieldsOf.js'
import type { Column } from '../field/Column.js'
import { isCompared, isSecret } from '../field/data.js'
import { oneLine } from '../internal/text.js'
import { showOf } from '../print/list.js'
import { columnsInView, keepOwnSecrets, touchesSecret } from '../print/secrets/index.js'
import { WITHHELD } from '../print/withheld.js'
import { shapeOf } from '../shape/Shape.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { printBriefly } from '../walk/printing.js'
import { textOf } from './cell.js'
import { someColumnUnder } from './columnsUnder.js'
import { cut } from './cut.js'
import { columnUsing } from './parts.js'

/** The key was chosen to match rows, not to be shown. So a part that reads any secret is withheld. */
const mayReadSecret = (column: Column, row: unknown): boolean =>
  someColumnUnder([column, row], access => touchesSecret(...access)) ?? true

function partOfKey(column: Column, row: unknown): string {
  return isSecret(column) || mayReadSecret(column, row) ? WITHHELD : textOf(column, column.get(row))
}

/** The values of the key's fields, or the row as the key prints it. */
export function keyText(row: unknown, key: Instance): string {
  const shape = shapeOf(key)
  const list = shape?.type === 'wrapper' ? shape.list : listBehind(key)
  const hasOwnSecrets = keepOwnSecrets(row)
  if (!list && (hasOwnSecrets || mayReadSecret(columnUsing(key), row))) return WITHHELD
  const print: Printer = list
    ? value =>
        columnsInView(list, [value])
          .filter(isCompared)
          .map(column => partOfKey(column, value))
          .join(', ')
    : showOf(key)
  const { text, whole } = printBriefly(print, row)
  return cut({ text: oneLine(text), whole })
}
