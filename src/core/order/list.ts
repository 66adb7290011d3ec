/**
 * The order of a list of fields, as an ordinary function and as a template to compile. The first
 * field that differs decides.
 */
import { compileCompare, forEach } from '../compile/compile.js'
import { type FieldData, type Fields, type Get, toField } from '../field/data.js'
import { readField, scopeOf, type Slot } from '../field/template.js'
import { refusal, refusalReason } from '../internal/refusal.js'
import { labelOf } from '../shape/label.js'
import { shapeOf } from '../shape/Shape.js'
import type { Comparer, Ordering } from '../typeclass/instances.js'
import { isDeepInside } from '../walk/context.js'
import { compareNulls } from './byType.js'
import { compareOf } from './compareOf.js'
import { STRUCTURAL_ORDER } from './structural.js'

export const fieldCompare = ({ using }: FieldData): Comparer =>
  using ? compareOf(using) : STRUCTURAL_ORDER.compare

/**
 * Whether the field itself decides where `null` and `undefined` sort. Otherwise they are passed to
 * the field's `using`, which may have its own rule. For example, it may treat `null` as the empty
 * string.
 */
export function placesNulls({ using, nulls }: FieldData): boolean {
  if (!using || nulls !== undefined) return true
  const shape = shapeOf(using)
  return shape?.type === 'structural' || (shape?.type === 'wrapper' && shape.role === 'nullable')
}

/**
 * If the error says that a value has no order, this adds the name of the innermost field that holds
 * the value. Any other error is returned unchanged.
 */
export function nameFieldIn(
  error: unknown,
  where: string,
  field: Get | FieldData,
  index: number,
): unknown {
  const holds = refusalReason(error)
  const data = toField(where, field, index)
  // The user did not list the items of a tuple or the keys of a specialized record, so an outer field is named instead.
  if (!holds || (data.key !== undefined && data.name === undefined)) return error
  return refusal(`${where}: ${labelOf(data, index)} holds ${holds}. Give it { using }.`)
}

export function compareFields(
  fields: readonly (Get | FieldData)[],
  where: string,
  a: unknown,
  b: unknown,
): Ordering {
  let order: Ordering = 0
  for (let i = 0; order === 0 && i < fields.length && a !== b; i++) {
    const field = fields[i]!
    const isBare = typeof field === 'function'
    if (!isBare && !field.eq) continue
    const get = isBare ? field : field.get
    const left = get(a)
    const right = get(b)
    try {
      if (isBare) order = left === right ? 0 : STRUCTURAL_ORDER.compare(left, right)
      else if ((left == null || right == null) && placesNulls(field))
        order = compareNulls(left, right, field.nulls)
      else order = field.desc ? fieldCompare(field)(right, left) : fieldCompare(field)(left, right)
    } catch (error) {
      throw nameFieldIn(error, where, field, i)
    }
  }
  return order
}

// This uses `bind`, because a closure would take one more stack frame for each level.
export const listCompare = (fields: Fields, where: string): Comparer =>
  compareFields.bind(undefined, fields, where)

function fieldCode(slot: Slot<Comparer>, i: number): string {
  const { field } = slot
  if (!field.eq) return ''
  const values = field.desc ? '(right, left)' : '(left, right)'
  // Specialized code for an object takes one more stack frame, so it is skipped inside a deep value.
  const mayBeSkipped = !field.using && !slot.primitive
  const byValue = `${mayBeSkipped ? `isDeepInside() ? general${values} : ` : ''}run${i}${values}`
  const byNulls = `compareNulls(left, right, '${field.nulls === 'first' ? 'first' : 'last'}')`
  // The structural order already puts nulls last, so a field with none of these options needs no
  // check.
  const needsNullCheck =
    (field.using ?? field.desc ?? field.nulls) !== undefined && placesNulls(field)
  return `
      left = ${readField(slot, i, 'a')}
      right = ${readField(slot, i, 'b')}
      index = ${i}
      order = ${needsNullCheck ? `left == null || right == null ? ${byNulls} : ${byValue}` : byValue}
      if (order !== 0) return order`
}

export const compileListCompare = (slots: readonly Slot<Comparer>[], where: string): Comparer =>
  compileCompare(
    {
      ...scopeOf(slots),
      general: STRUCTURAL_ORDER.compare,
      isDeepInside,
      compareNulls,
      nameFieldIn,
      where,
      fields: slots.map(slot => slot.field),
    },
    `
    if (a === b) return 0
    let left, right, order, index = 0
    try {
      ${forEach(slots, fieldCode)}
      return 0
    } catch (error) {
      throw nameFieldIn(error, where, fields[index], index)
    }`,
  )
