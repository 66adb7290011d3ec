/**
 * Prints a value by its field list. It also finds a printer for any instance, even one that has no
 * `show`.
 */
import type { Column, Columns } from '../field/Column.js'
import { type Get, isSecret, handlesNulls } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { isAllFields } from '../field/groups.js'
import { pathOf } from '../field/names.js'
import { can } from '../internal/check.js'
import { classNameOf } from '../internal/classes.js'
import { isObject } from '../internal/objects.js'
import { refuseOldInstance } from '../internal/oldRelease.js'
import { attempt } from '../internal/refusal.js'
import { enclose, labelFor, oneLine, type PrintedEntry, type Style } from '../internal/text.js'
import { registerPrintHooks } from '../shape/printHooks.js'
import { type Shape, shapeOf } from '../shape/Shape.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { walkedShow } from '../walk/printing.js'
import { showOfCombined } from './combined.js'
import { isListedOnly } from './listedOnly.js'
import { asText } from './ownText.js'
import { censoredText, isSafeFor } from './secrets/foreign.js'
import { secretInfoOf, uncensored } from './secrets/state.js'
import { reportToProbe } from './secrets/probe.js'
import { shapeHasSecretsFor } from './secrets/search.js'
import { recordListText } from './secrets/toString.js'
import { redactColumns, redactParts } from './secrets/redact.js'
import { show } from './show.js'
import { WITHHELD } from './withheld.js'

function showForeign(instance: Instance): Printer {
  if (!can(instance, 'show')) return value => (refuseOldInstance(instance), showOpaque(value))
  const print: Printer = value => asText(instance.show!(value))
  // This repeats the body of `print`, because calling it would take one more stack frame per level.
  const step: Printer = value =>
    isSafeFor(print, value, show)
      ? asText(instance.show!(value))
      : (censoredText(print, value, show) ?? WITHHELD)
  return walkedShow(() => step)
}

/**
 * The printer for an instance that has no `show` and no parts. Such an instance does not say which
 * properties it compares, so under `listedOnly` the whole object is withheld.
 */
const showOpaque: Printer = value => (isListedOnly() && isObject(value) ? WITHHELD : show(value))

/**
 * An Eq has no `show`, so its values normally print structurally. They print by the Eq's shape if
 * that shape declares a secret for the value, or under `listedOnly`.
 */
function showEq(shape: Shape): Printer {
  if (shape.type === 'structural') return show
  if (shape.type === 'leaf') return showOpaque
  const print = shape.type === 'fields' ? (shape.show ?? showOfList(shape)) : showOfCombined(shape)
  return value =>
    ((isListedOnly() && value != null) || shapeHasSecretsFor(shape, value) ? print : show)(value)
}

/** A cycle is detected by object and printer, so an instance must always get the same printer. */
const printers = /* @__PURE__ */ new WeakMap<Instance, Printer>()

export function showOf(instance: Instance | undefined): Printer {
  if (!instance) return show
  const shape = shapeOf(instance)
  if (shape && instance.show) return instance.show
  if (!printers.has(instance)) printers.set(instance, shape ? showEq(shape) : showForeign(instance))
  return printers.get(instance)!
}

/** Returns a printer for the mask or format of a column, if it has one. The text may span lines. */
export function ownPrinterOf({ show: mask, format }: Column): Printer | undefined {
  const own = typeof mask === 'function' ? mask : format
  const print: Printer = value => String(own!(value))
  function printer(value: unknown): string {
    // A mask gets the real value, unless another object's secret is inside it.
    const isSafe = own === mask ? !secretInfoOf(value)?.inner : isSafeFor(print, value, show)
    if (!isSafe) return censoredText(print, value, show) ?? WITHHELD
    // If a mask throws, its error is dropped, because the message may quote the secret value.
    return own === mask ? (attempt(() => print(value)) ?? WITHHELD) : print(value)
  }
  return own && printer
}

/** Returns the printer for the value of a column that is not secret. */
export function showOfColumn(column: Column): Printer {
  const own = ownPrinterOf(column)
  const print: Printer = own ? value => oneLine(own(value)) : showOf(column.using)
  return handlesNulls(column) ? value => (value == null ? show(value) : print(value)) : print
}

/** A column that is ready to print. `label` is all the text that comes before its value. */
interface PrintedColumn {
  readonly name: string | undefined
  readonly label: string
  readonly get: Get
  readonly print: Printer
}

const toPrintedColumns = (columns: Columns, style: Style | undefined): PrintedColumn[] =>
  columns
    .filter(column => !isSecret(column))
    .map((column, i) => {
      const { name, get } = column
      return { name, label: labelFor(name, i, style), get, print: showOfColumn(column) }
    })

/**
 * Returns the printer of a field list. A list that is created again on each call passes a `key`,
 * which identifies it when cycles are detected.
 */
export function showOfList(list: FieldList, key?: string): Printer {
  const { name, style } = list.options
  let cached: { columns: Columns; printed: PrintedColumn[] } | undefined
  function printedFor(value: unknown): PrintedColumn[] {
    reportToProbe(list, value)
    const columns = redactColumns(list, [value])
    if (cached?.columns === columns) return cached.printed
    const printed = toPrintedColumns(columns, style)
    // The columns of `allFields()` hold a reference to the value, so caching them would keep it
    // from being garbage collected.
    if (!list.fields.some(isAllFields)) cached = { columns, printed }
    return printed
  }
  const nameOf = (value: unknown): string | undefined =>
    name ?? (isObject(value) ? classNameOf(value) : undefined)

  function entriesOf(value: unknown): PrintedEntry[] {
    return printedFor(value).map(({ name, get, print }) => [name, print(get(value))])
  }
  // This calls each part's printer from a plain loop. Fewer stack frames for each level let more
  // deeply nested values print.
  function printer(given: unknown): string {
    const value = uncensored(given)
    if (typeof style === 'function')
      return recordListText(value, style(nameOf(value), entriesOf(value)))
    const printed = printedFor(value)
    let body = ''
    for (let i = 0; i < printed.length; i++) {
      const { label, get, print } = printed[i]!
      body += label + print(get(value))
    }
    return recordListText(value, enclose(nameOf(value), body))
  }
  return walkedShow(() => printer, key)
}

registerPrintHooks({ showOf, partsInView: redactParts, pathOf })
