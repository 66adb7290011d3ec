/** The hash of a list of fields, as an ordinary function and as a template to compile. */
import { compileHash, forEach } from '../compile/compile.js'
import { type FieldData, type Fields, type Get, isHashed, handlesNulls } from '../field/data.js'
import { readField, scopeOf, type Slot } from '../field/template.js'
import { LIST_END, LIST_START, mix, mixIntoHash } from '../internal/mix.js'
import type { Hashing, Walk } from '../typeclass/instances.js'
import { hashOrNull } from './nullable.js'
import { hashOf, STRUCTURAL } from './structural.js'

export const fieldHash = (field: FieldData): Hashing =>
  handlesNulls(field) ? hashOrNull(hashOf(field.using)) : hashOf(field.using)

export function hashFields(fields: readonly (Get | FieldData)[], a: unknown, walk?: Walk): number {
  let hash = LIST_START
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!
    const isBare = typeof field === 'function'
    if (!isBare && !isHashed(field)) continue
    const get = isBare ? field : field.get
    hash = mix(hash, (isBare ? STRUCTURAL.hash : fieldHash(field))(get(a), walk))
  }
  return mix(hash, LIST_END)
}

// This uses `bind` because a closure would take one more stack frame for each level.
export const listHash = (fields: Fields): Hashing => hashFields.bind(undefined, fields)

export const compileListHash = (slots: readonly Slot<Hashing>[]): Hashing =>
  compileHash(
    scopeOf(slots),
    `
    let hash = ${LIST_START}
    ${forEach(slots, (slot, i) => mixIntoHash(`run${i}(${readField(slot, i, 'a')}, walk)`))}
    ${mixIntoHash(`${LIST_END}`)}
    return hash`,
  )
