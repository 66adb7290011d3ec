/** The built-ins that stand for one primitive: dates, boxes, and those that are their text. */
import { showPrimitive } from '../../typeclass/primitives.js'
import { type BuiltIn, ownText, standingFor } from '../Kind.js'

export const showDate = (date: Date): string =>
  Number.isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()

export const DATE = /* @__PURE__ */ standingFor<Date>('5 Date', date => date.getTime(), showDate)

const textOf = (value: { toString(): string }): string => value.toString()

const text = (tag: string, property: string): BuiltIn => [
  tag,
  property,
  standingFor(`5 ${tag}`, textOf, ownText),
]

const box = (tag: string, property: string): BuiltIn => [
  tag,
  property,
  standingFor<object>(
    `5 ${tag}`,
    value => value.valueOf(),
    value => `${tag}(${showPrimitive(value.valueOf())})`,
  ),
]

export const WRAPPERS: readonly BuiltIn[] = [
  ['Date', 'getTime', DATE],
  text('RegExp', 'source'),
  text('URL', 'href'),
  text('URLSearchParams', 'get'),
  box('Number', 'toFixed'),
  box('String', 'length'),
  box('Boolean', 'valueOf'),
  box('BigInt', 'valueOf'),
  box('Symbol', 'valueOf'),
]
