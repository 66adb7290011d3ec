/** Converts the value of one field to what a report may output. */
import type { Column } from '../../core/field/Column.js'
import { isSecretOrMasked, handlesNulls } from '../../core/field/data.js'
import { oneLine } from '../../core/internal/text.js'
import { numeralOf } from '../../core/print/kinds.js'
import { ownPrinterOf, showOfColumn } from '../../core/print/list.js'
import { containsSecret } from '../../core/print/secrets/index.js'
import { show } from '../../core/print/show.js'
import { isTooDeep } from '../../core/walk/limit.js'
import { printBriefly } from '../../core/walk/printing.js'

/** Returns the text from the field's mask or format, if it has one. */
const ownTextOf = (column: Column, value: unknown): string | undefined =>
  value == null && handlesNulls(column) ? undefined : ownPrinterOf(column)?.(value)

/** Whether the field has a mask or a format. */
export const hasOwnText = (column: Column): boolean =>
  typeof column.show === 'function' || column.format !== undefined

/**
 * Returns the value, or its redacted text if the value itself would reveal a secret or masked
 * field.
 */
export function safeValueOf(column: Column, value: unknown): unknown {
  const mask = isSecretOrMasked(column) ? ownTextOf(column, value) : undefined
  if (mask !== undefined || !containsSecret(value, column.using)) return mask ?? value
  try {
    return showOfColumn(column)(value)
  } catch (error) {
    if (!isTooDeep(error)) throw error
    return printBriefly(showOfColumn(column), value).text
  }
}

/**
 * Returns the text of a cell. It is what `show` returns, except that a string is neither quoted nor
 * escaped.
 */
export function textOf(column: Column, value: unknown): string {
  const simple = typeof value === 'string' || isNumber(value)
  if (simple && !hasOwnText(column) && !column.using) return `${value}`
  const exact = ownTextOf(column, value) ?? (column.using ? undefined : numeralOf(value))
  if (exact !== undefined) return exact
  const text = showOfColumn(column)(value)
  if (!simple) return text
  const quoted = typeof value === 'string' && text === oneLine(JSON.stringify(value))
  return quoted || text === show(value) ? String(value) : text
}

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

export const alignsRight = (value: unknown): boolean =>
  isNumber(value) || numeralOf(value) !== undefined
