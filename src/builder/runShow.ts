/** Printing for a field list, and for any instance, whether or not it has a `show`. */
import { columnsOf } from '../field/columns.js'
import { type FieldData, isSecret, screensNulls } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { shapeOf } from '../shape/Shape.js'
import { show } from '../structural/show.js'
import { can } from '../typeclass/check.js'
import { classNameOf } from '../typeclass/classes.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { shared } from '../typeclass/shared.js'
import { layOut, oneLine, type PrintedEntry } from '../typeclass/text.js'
import { guardShow } from '../walk/printing.js'

/** The printed value if printing it leaves out or masks anything, at any depth. */
export function textIfConcealing(value: unknown, print: Printer): string | undefined {
  const { concealed } = shared
  const text = print(value)
  return shared.concealed === concealed ? undefined : text
}

/** A user's function, which in JavaScript may return anything. */
export function textFrom(print: Printer, value: unknown): string {
  const text: unknown = print(value)
  return String(text)
}

const printers = /* @__PURE__ */ new WeakMap<Instance, Printer>()

/** A cycle is known by its printer, so each instance must always get the same one. */
function adopt(instance: Instance, wrap: () => Printer): Printer {
  if (!printers.has(instance)) printers.set(instance, wrap())
  return printers.get(instance)!
}

export function showOf(instance: Instance | undefined): Printer {
  if (!instance) return show
  const shape = shapeOf(instance)
  if (can(instance, 'show')) {
    if (shape) return instance.show!
    return adopt(instance, () => {
      const printer: Printer = value => oneLine(String(instance.show!(value)))
      return guardShow(() => printer)
    })
  }
  if (!shape?.show && shape?.kind !== 'fields') return show
  // An Eq has no show, but its secret fields must not come out through the default one.
  return adopt(instance, (): Printer => {
    const print = shape.show ?? runShow(shape as FieldList)
    return value => (value == null ? undefined : textIfConcealing(value, print)) ?? show(value)
  })
}

/** How the value of a field that is not secret is printed. */
export function fieldShow(field: FieldData): Printer {
  const mask = field.show
  const print: Printer =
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
  readonly print: Printer
  text: string
}

function partsOf({ fields }: FieldList, value: unknown): Part[] {
  const columns = columnsOf(fields, value)
  if (columns.some(isSecret)) shared.concealed++
  return columns
    .filter(column => !isSecret(column))
    .map(column => {
      const { name, get } = column
      return { name, value: get(value), print: fieldShow(column), text: '' }
    })
}

function join({ options }: FieldList, value: unknown, parts: readonly Part[]): string {
  const name = options.name ?? (isObject(value) ? classNameOf(value) : undefined)
  return layOut(
    name,
    parts.map((part): PrintedEntry => [part.name, part.text]),
    options.style,
  )
}

/** `key` is for a list that is declared anew on each call. */
export function runShow(list: FieldList, key?: string): Printer {
  // Only this loop is on the stack while a part is printed, which lets deeper values fit.
  const printer: Printer = value => {
    const parts = partsOf(list, value)
    for (let i = 0; i < parts.length; i++) parts[i]!.text = parts[i]!.print(parts[i]!.value)
    return join(list, value, parts)
  }
  return guardShow(() => printer, key)
}
