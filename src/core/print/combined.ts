/** Printing for every combinator, by its shape. It reaches the code for secrets through `registered`. */
import { oneLine } from '../internal/text.js'
import { registered } from '../shape/printHooks.js'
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

/** A cycle is known by its printer, so each instance must always get the same one. */
const unguarded = /* @__PURE__ */ new WeakMap<Instance, Printer>()

/** The printer for the instance of a part. */
export function showOfPart(part: Instance | undefined): Printer {
  if (registered.care) return registered.care.showOf(part)
  // In a program that prints no field list, each part has a `show`, and can simply be asked.
  const instance = part as Required<Instance>
  if (shapeOf(instance)) return instance.show
  if (!unguarded.has(instance)) {
    const ask: Printer = value => oneLine(String(instance.show(value)))
    unguarded.set(
      instance,
      walkedShow(() => ask),
    )
  }
  return unguarded.get(instance)!
}

const inView = (shape: Combined, value: unknown): Redacted | undefined =>
  registered.care ? registered.care.partsInView(shape, [value]) : shape

function showOfContainer(shape: Container): Printer {
  const step: PrintStep = value => {
    const parts = inView(shape, value) as Extract<Redacted, Container> | undefined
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
  // This is where a type leads back to itself, and so where the walk must count a level.
  if (shape.role === 'lazy') return walkedShow(value => showOfPart(shape.innerOf(value).item))
  return function print(value): string {
    const inner = shape.innerOf(value)
    // An accessor may lead past a class's secrets. They stay marked only while an output is open.
    if (typeof inner.at === 'function' && !currentOutput())
      return inOneOutput(print.bind(undefined, value))
    const handsOn = inner.at === undefined && !inner.tag
    const view = (handsOn ? shape : inView(shape, value)) as RedactedWrapper | undefined
    if (!view) return WITHHELD
    const text = view.isSecret ? WITHHELD : showOfPart(inner.item)(partAt(inner, value))
    return inner.label ? inner.label(text) : text
  }
}

function showOfAll(shape: AllOf): Printer {
  if (shape.items.length === 1) return value => showOfPart(shape.items[0])(value)
  return value =>
    inOneOutput(() => showOfPart((inView(shape, value) as RedactedAllOf).shownBy)(value))
}

export function showOfCombined(shape: Combined): Printer {
  if (shape.type === 'wrapper') return showOfWrapper(shape)
  return shape.type === 'all' ? showOfAll(shape) : showOfContainer(shape)
}
