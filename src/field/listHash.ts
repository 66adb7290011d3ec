/** The hash of a list of fields, plain and as a template. */
import { compileHash, forEach } from '../shape/compile.js'
import { hashOrNull } from '../shape/nullable.js'
import { hashOf } from '../structural/operationsOf.js'
import { STRUCTURAL } from '../structural/rules.js'
import type { Hashing } from '../typeclass/instances.js'
import { finish, mix, mixIntoHash, SEED } from '../typeclass/mix.js'
import { type FieldData, type Get, isHashed, screensNulls } from './data.js'
import { type Part, readField, scopeOf } from './template.js'

export const fieldHash = (field: FieldData): Hashing =>
  screensNulls(field) ? hashOrNull(hashOf(field.using)) : hashOf(field.using)

export function hashFields(fields: readonly (Get | FieldData)[], a: unknown): number {
  let hash = SEED
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!
    const isBare = typeof field === 'function'
    if (!isBare && !isHashed(field)) continue
    const get = isBare ? field : field.get
    hash = mix(hash, (isBare ? STRUCTURAL.hash : fieldHash(field))(get(a)))
  }
  return finish(hash)
}

export const compileListHash = (parts: readonly Part<Hashing>[]): Hashing =>
  compileHash(
    scopeOf(parts),
    `
    let hash = ${SEED}
    ${forEach(parts, (part, i) => mixIntoHash(`run${i}(${readField(part, i, 'a')})`))}
    ${mixIntoHash('0')}
    return hash`,
  )
