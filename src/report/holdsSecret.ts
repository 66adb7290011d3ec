import { fieldShow, textIfConcealing } from '../builder/runShow.js'
import { listOfObject } from '../class/caseClass.js'
import { type FieldData, isConcealed } from '../field/data.js'
import { kindOf } from '../structural/kindOf.js'
import { BINARY } from '../structural/kinds/binary.js'
import { MAP, SET } from '../structural/kinds/containers.js'
import { printsItself, show } from '../structural/show.js'
import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { KEYED_BY } from '../typeclass/protocol.js'

/** An instance or a `toString` tells what it hides only when it is run. */
function printingConceals(value: unknown, print: Printer): boolean {
  try {
    return textIfConcealing(value, print) !== undefined
  } catch {
    // What cannot be printed is handed out as it is: a report of values needs no text.
    return false
  }
}

/** The values that someone who is handed an object can get at. Getters are not run. */
function reachableFrom(object: object): unknown[] {
  const kind = kindOf(object)
  if (kind === BINARY) return []
  if (kind === SET || kind === MAP) return [...(object as Iterable<unknown>)]
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(it => it.value as unknown)
}

/** Whether the value of a field has a secret or masked field anywhere inside it. */
export function holdsSecret(field: FieldData, value: unknown): boolean {
  if (field.using && printingConceals(value, fieldShow(field))) return true
  // A set sees what is added while it is iterated, and each object only once.
  const found = new Set([value])
  for (const object of found) {
    if (!isObject(object)) continue
    const list = listOfObject(object)
    for (const part of list?.fields ?? []) {
      if (isConcealed(part)) return true
      const { get } = part
      if (part.using && !part.automatic && printingConceals(get(object), fieldShow(part)))
        return true
    }
    const custom = KEYED_BY in object || (!list && !Array.isArray(object) && printsItself(object))
    if (custom && printingConceals(object, show)) return true
    for (const part of reachableFrom(object)) found.add(part)
  }
  return false
}
