/** What a report may say of the value of one field. */
import { fieldShow, textFrom } from '../builder/runShow.js'
import { type FieldData, screensNulls } from '../field/data.js'
import { show } from '../structural/show.js'
import { oneLine } from '../typeclass/text.js'
import { holdsSecret } from './holdsSecret.js'

const maskOf = (field: FieldData, value: unknown): string | undefined =>
  typeof field.show === 'function' && !(value == null && screensNulls(field))
    ? textFrom(field.show, value)
    : undefined

/** The value, or its text if the value would give away a secret or masked field. */
export function exposed(field: FieldData, value: unknown): unknown {
  return maskOf(field, value) ?? (holdsSecret(field, value) ? fieldShow(field)(value) : value)
}

/** The text of a cell. It is as `show` gives it, but a string is neither quoted nor escaped. */
export function textOf(field: FieldData, value: unknown): string {
  const simple = typeof value === 'string' || isNumber(value)
  if (simple && field.show === true && !field.using) return `${value}`
  const mask = maskOf(field, value)
  if (mask !== undefined) return mask
  const text = fieldShow(field)(value)
  if (!simple) return text
  const quoted = typeof value === 'string' && text === oneLine(JSON.stringify(value))
  return quoted || text === show(value) ? String(value) : text
}

export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint'
