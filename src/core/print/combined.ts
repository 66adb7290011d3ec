/**
 * Prints the values of every combinator, by its shape. It reaches the code for secrets only through
 * the hooks in shape/printHooks.ts, so that a bundle can leave that code out.
 */
import { oneLine } from '../internal/text.js'
import { printHooks } from '../shape/printHooks.js'
import {
  type RedactedAllOf,
  type Redacted,
  printableKeys,
  type RedactedWrapper,
} from '../shape/Redacted.js'
import { partAt } from '../shape/parts.js'
import { type AllOf, type Combined, type Container, shapeOf, type Wrapper } from '../shape/Shape.js'
import type { Instance, Printer } from '../typeclass/instances.js'
import { currentOutput, inOneOutput, type PrintStep, walkedShow } from '../walk/printing.js'
import { nameOfMap, showArray, showEntries, showRecord, showSet, showTuple } from './containers.js'
import { WITHHELD } from './withheld.js'

/** A cycle is detected by object and printer, so an instance must always get the same printer. */
const foreignPrinters = /* @__PURE__ */ new WeakMap<Instance, Printer>()

/** Returns the printer for the instance of a part. */
export function showOfPart(part: Instance | undefined): Printer {
  // `care` holds the hooks, under a key that other releases share.
  if (printHooks.care) return printHooks.care.showOf(part)
  // Without the hooks, the caller can only be a combinator's own `show`. A combinator has a `show`
  // only if all its parts do, so `part` has one. `part` cannot have a secret, because a field list
  // with `show` would have registered the hooks.
  const instance = part as Required<Instance>
  if (shapeOf(instance)) return instance.show
  if (!foreignPrinters.has(instance)) {
    const print: Printer = value => oneLine(String(instance.show(value)))
    foreignPrinters.set(
      instance,
      walkedShow(() => print),
    )
  }
  return foreignPrinters.get(instance)!
}

const redact = (shape: Combined, value: unknown): Redacted | undefined =>
  printHooks.care ? printHooks.care.partsInView(shape, [value]) : shape

function showOfContainer(shape: Container): Printer {
  const step: PrintStep = value => {
    const parts = redact(shape, value) as Extract<Redacted, Container> | undefined
    switch (parts?.type) {
      case undefined:
        return WITHHELD
      case 'array':
      case 'unordered':
        return showArray(value, showOfPart(parts.item))
      case 'tuple':
        return showTuple(value, parts.items.map(showOfPart))
      case 'record':
        return showRecord(value, showOfPart(parts.item), printableKeys(parts, value))
      case 'set':
        return showSet(value, showOfPart(parts.shownBy ?? parts.item))
      case 'map':
        return showEntries(
          nameOfMap(value),
          value,
          showOfPart(parts.shownBy ?? parts.key),
          showOfPart(parts.item),
        )
    }
  }
  return walkedShow(() => step)
}

function showOfWrapper(shape: Wrapper): Printer {
  // A recursive type refers to itself through `lazy`, so the walk must count a level here.
  if (shape.role === 'lazy') return walkedShow(value => showOfPart(shape.innerOf(value).item))
  return function print(value): string {
    const inner = shape.innerOf(value)
    // An accessor may read from a class that has secrets. Secrets are recorded on the current
    // output, so start an output if there is none.
    if (typeof inner.at === 'function' && !currentOutput())
      return inOneOutput(print.bind(undefined, value))
    const isTransparent = inner.at === undefined && !inner.tag
    const redacted = (isTransparent ? shape : redact(shape, value)) as RedactedWrapper | undefined
    if (!redacted) return WITHHELD
    const text = redacted.isSecret ? WITHHELD : showOfPart(inner.item)(partAt(inner, value))
    return inner.label ? inner.label(text) : text
  }
}

function showOfAll(shape: AllOf): Printer {
  if (shape.items.length === 1) return value => showOfPart(shape.items[0])(value)
  return value =>
    inOneOutput(() => showOfPart((redact(shape, value) as RedactedAllOf).shownBy)(value))
}

export function showOfCombined(shape: Combined): Printer {
  if (shape.type === 'wrapper') return showOfWrapper(shape)
  return shape.type === 'all' ? showOfAll(shape) : showOfContainer(shape)
}
