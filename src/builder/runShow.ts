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

/** Records that a value is being kept out of an output. */
export function conceal(): void {
  shared.concealed++
}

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
      const printer: Shower = value => oneLine(textFrom(v => instance.show!(v), value))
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
          conceal()
          return oneLine(textFrom(mask, value))
        }
      : showOf(field.using)
  return screensNulls(field) ? value => (value == null ? show(value) : print(value)) : print
}

/** `key` is for a list that is declared anew on each call. */
export function runShow({ fields, options }: Spec, key?: string): Shower {
  const printer: Shower = value => {
    const columns = columnsOf(fields, value)
    const entries: PrintedEntry[] = []
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      const { get } = column
      if (isSecret(column)) conceal()
      else entries.push([column.name, fieldShow(column)(get(value))])
    }
    const name = options.name ?? (isObject(value) ? classNameOf(value) : undefined)
    return layOut(name, entries, options.style)
  }
  return guardShow(() => printer, key)
}
