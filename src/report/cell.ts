/** What a report may say of the value of one field. */
import { type FieldData, screensNulls } from '../field/data.js'
import { numeralOf } from '../print/kinds.js'
import { fieldShow, masked } from '../print/list.js'
import { conceals, shapeFor } from '../print/lists.js'
import { holdsSecret } from '../print/search.js'
import { show } from '../print/show.js'
import { oneLine } from '../typeclass/text.js'
import { isTooDeep } from '../walk/limit.js'
import { printBriefly } from '../walk/printing.js'

const maskOf = (field: FieldData, value: unknown): string | undefined =>
  typeof field.show === 'function' && !(value == null && screensNulls(field))
    ? masked(field.show, value)
    : undefined

/** Whether the value of a field has a secret or masked field anywhere inside it. */
export const hasSecrets = ({ using }: FieldData, value: unknown): boolean =>
  (using !== undefined && conceals(shapeFor(using), value)) || holdsSecret(value)!

/** The value, or its text if the value would give away a secret or masked field. */
export function exposed(field: FieldData, value: unknown): unknown {
  const mask = maskOf(field, value)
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
  if (simple && field.show === true && !field.using) return `${value}`
  const exact = maskOf(field, value) ?? (field.using ? undefined : numeralOf(value))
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
