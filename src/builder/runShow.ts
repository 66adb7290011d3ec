/** Printing for a field list, and for any instance, whether or not it has a `show`. */
import { columnsOf } from '../field/columns.js'
import { type FieldData, isSecret } from '../field/data.js'
import { screensNulls } from '../field/operations.js'
import { adopt } from '../structural/adopt.js'
import { classNameOf } from '../structural/classes.js'
import { guardShow } from '../structural/guardShow.js'
import { shapeOf } from '../structural/own.js'
import { show, type Shower } from '../structural/show.js'
import { layOut, oneLine, type PrintedEntry } from '../structural/text.js'
import { can, isObject } from '../typeclass/check.js'
import type { Instance } from '../typeclass/instances.js'
import { shared } from '../typeclass/shared.js'
import type { Spec } from './spec.js'

/** The printed value if printing it leaves out or masks anything, at any depth. */
export function textIfConcealing(value: unknown, print: Shower): string | undefined {
  const { concealed } = shared
  const text = print(value)
  return shared.concealed === concealed ? undefined : text
}

/** A user's function, which in JavaScript may return anything. */
export function textFrom(print: Shower, value: unknown): string {
  const text: unknown = print(value)
  return String(text)
}

export function showOf(instance: Instance | undefined): Shower {
  if (!instance) return show
  const shape = shapeOf(instance)
  if (can(instance, 'show')) {
    if (shape) return instance.show!
    return adopt(instance, 'show', () => {
      const printer: Shower = value => oneLine(String(instance.show!(value)))
      return guardShow(() => printer)
    })
  }
  if (!shape?.show && shape?.kind !== 'fields') return show
  // An Eq has no show, but its secret fields must not come out through the default one.
  return adopt(instance, 'show', (): Shower => {
    const print = shape.show ?? runShow(shape as Spec)
    return value => (value == null ? undefined : textIfConcealing(value, print)) ?? show(value)
  })
}

/** How the value of a field that is not secret is printed. */
export function fieldShow(field: FieldData): Shower {
  const mask = field.show
  const print: Shower =
    typeof mask === 'function'
      ? value => {
          shared.concealed++
          return oneLine(textFrom(mask, value))
        }
      : showOf(field.using)
  return screensNulls(field) ? value => (value == null ? show(value) : print(value)) : print
}

interface Part {
  readonly name: string | undefined
  readonly value: unknown
  readonly print: Shower
  text: string
}

function partsOf({ fields }: Spec, value: unknown): Part[] {
  const columns = columnsOf(fields, value)
  if (columns.some(isSecret)) shared.concealed++
  return columns
    .filter(column => !isSecret(column))
    .map(column => {
      const { name, get } = column
      return { name, value: get(value), print: fieldShow(column), text: '' }
    })
}

function join({ options }: Spec, value: unknown, parts: readonly Part[]): string {
  const name = options.name ?? (isObject(value) ? classNameOf(value) : undefined)
  return layOut(
    name,
    parts.map((part): PrintedEntry => [part.name, part.text]),
    options.style,
  )
}

/** `key` is for a list that is declared anew on each call. */
export function runShow(spec: Spec, key?: string): Shower {
  // Only this loop is on the stack while a part is printed, which lets deeper values fit.
  const printer: Shower = value => {
    const parts = partsOf(spec, value)
    for (let i = 0; i < parts.length; i++) parts[i]!.text = parts[i]!.print(parts[i]!.value)
    return join(spec, value, parts)
  }
  return guardShow(() => printer, key)
}
