/** Printing for a field list, and for any instance, whether or not it has a `show`. */
import { type FieldData, type Fields, type Get, isSecret, screensNulls } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { type Shape, shapeOf } from '../shape/Shape.js'
import { can } from '../typeclass/check.js'
import { classNameOf } from '../typeclass/classes.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { enclose, labelFor, oneLine, type PrintedEntry, type Style } from '../typeclass/text.js'
import { walkedShow } from '../walk/printing.js'
import { columnsInView } from './columns.js'
import { isSafeFor, textBehindVeil } from './foreign.js'
import { conceals } from './lists.js'
import { marksOn, unveiled, WITHHELD } from './marks.js'
import { reportToProbe } from './probe.js'
import { show } from './show.js'

/** A user's function, which in JavaScript may return anything. */
const textOf = (text: unknown): string => oneLine(String(text))

function showForeign(instance: Instance): Printer {
  const print: Printer = value => textOf(instance.show!(value))
  const step: Printer = value =>
    isSafeFor(print, value, show)
      ? textOf(instance.show!(value))
      : (textBehindVeil(print, value, show) ?? WITHHELD)
  return walkedShow(() => step)
}

/** An Eq has no show, but its secret fields must not come out through the default one. */
function showEq(shape: Shape): Printer {
  const print =
    shape.show ?? (shape.kind === 'fields' ? runShow(shape as FieldList) : () => WITHHELD)
  return value => (conceals(shape, value) ? print : show)(value)
}

/** A cycle is known by its printer, so each instance must always get the same one. */
const printers = /* @__PURE__ */ new WeakMap<Instance, Printer>()

export function showOf(instance: Instance | undefined): Printer {
  if (!instance) return show
  const shape = shapeOf(instance)
  const canShow = can(instance, 'show')
  if (shape && canShow) return instance.show!
  if (!shape && !canShow) return show
  if (!printers.has(instance)) printers.set(instance, shape ? showEq(shape) : showForeign(instance))
  return printers.get(instance)!
}

/** A mask gets the real value, unless another secret lies in it. If it throws, nothing is shown. */
export function masked(mask: Printer, value: unknown): string {
  const print: Printer = it => String(mask(it))
  if (marksOn(value)?.inner) return textBehindVeil(print, value, show) ?? WITHHELD
  try {
    return print(value)
  } catch {
    return WITHHELD
  }
}

/** How the value of a column that is not secret is printed. */
export function fieldShow(field: FieldData): Printer {
  const mask = field.show
  const print: Printer =
    typeof mask === 'function' ? value => oneLine(masked(mask, value)) : showOf(field.using)
  return screensNulls(field) ? value => (value == null ? show(value) : print(value)) : print
}

/** A column that is printed. `label` is all that comes before its value. */
interface Slot {
  readonly name: string | undefined
  readonly label: string
  readonly get: Get
  readonly print: Printer
}

const slotsOf = (columns: Fields, style: Style | undefined): Slot[] =>
  columns
    .filter(column => !isSecret(column))
    .map((column, i) => {
      const { name, get } = column
      return { name, label: labelFor(name, i, style), get, print: fieldShow(column) }
    })

/** `key` is for a list that is declared anew on each call. */
export function runShow(list: FieldList, key?: string): Printer {
  const { name, style } = list.options
  let last: { columns: Fields; slots: Slot[] } | undefined
  function slotsFor(value: unknown): Slot[] {
    reportToProbe(list, value)
    const columns = columnsInView(list, [value])
    if (last?.columns === columns) return last.slots
    const slots = slotsOf(columns, style)
    // Automatic columns belong to one value, which must not be kept.
    if (!list.fields.some(field => field.automatic)) last = { columns, slots }
    return slots
  }
  const nameOf = (value: unknown): string | undefined =>
    name ?? (isObject(value) ? classNameOf(value) : undefined)

  function entriesOf(value: unknown): PrintedEntry[] {
    return slotsFor(value).map(({ name, get, print }) => [name, print(get(value))])
  }
  // Only this loop is on the stack while a part is printed, which lets deeper values fit.
  function printer(given: unknown): string {
    const value = unveiled(given)
    if (typeof style === 'function') return style(nameOf(value), entriesOf(value))
    const slots = slotsFor(value)
    let body = ''
    for (let i = 0; i < slots.length; i++) {
      const { label, get, print } = slots[i]!
      body += label + print(get(value))
    }
    return enclose(nameOf(value), body)
  }
  return walkedShow(() => printer, key)
}
