/** What a report may say of the value of one field. */
import { type FieldData, isConcealed, screensNulls } from '../field/data.js'
import { oneLine } from '../internal/text.js'
import { numeralOf } from '../print/kinds.js'
import { fieldShow, ownPrinterOf } from '../print/list.js'
import { holdsSecret } from '../print/secrets/marks.js'
import { conceals, shapeFor } from '../print/secrets/search.js'
import { show } from '../print/show.js'
import { isTooDeep } from '../walk/limit.js'
import { printBriefly } from '../walk/printing.js'

/** The text that the mask or the format of a field gives, if it has one. */
const ownTextOf = (field: FieldData, value: unknown): string | undefined =>
  value == null && screensNulls(field) ? undefined : ownPrinterOf(field)?.(value)

/** Whether the field has a mask or a format. */
export const hasOwnText = (field: FieldData): boolean =>
  typeof field.show === 'function' || field.format !== undefined

/** Whether the value of a field has a secret or masked field anywhere inside it. */
export const hasSecrets = ({ using }: FieldData, value: unknown): boolean =>
  (using !== undefined && conceals(shapeFor(using), value)) || holdsSecret(value)!

/** The value, or its text if the value would give away a secret or masked field. */
export function exposed(field: FieldData, value: unknown): unknown {
  const mask = isConcealed(field) ? ownTextOf(field, value) : undefined
  if (mask !== undefined || !hasSecrets(field, value)) return mask ?? value
  try {
    return fieldShow(field)(value)
  } catch (error) {
    if (!isTooDeep(error)) throw error
    return printBriefly(fieldShow(field), value).text
  }
}

/** The text of a cell. It is as `show` gives it, but a string is neither quoted nor escaped. */
export function textOf(field: FieldData, value: unknown): string {
  const simple = typeof value === 'string' || isNumber(value)
  if (simple && !hasOwnText(field) && !field.using) return `${value}`
  const exact = ownTextOf(field, value) ?? (field.using ? undefined : numeralOf(value))
  if (exact !== undefined) return exact
  const text = fieldShow(field)(value)
  if (!simple) return text
  const quoted = typeof value === 'string' && text === oneLine(JSON.stringify(value))
  return quoted || text === show(value) ? String(value) : text
}

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'

export const alignsRight = (value: unknown): boolean =>
  isNumber(value) || numeralOf(value) !== undefined
