import { Temporal } from '@js-temporal/polyfill'
import Decimal from 'decimal.js'
import { CaseClass, caseClass, HashMap, HashSet, structural } from 'eqby'
import fc from 'fast-check'
import Immutable from 'immutable'
import { DateTime } from 'luxon'
import { Effect3, Effect4 } from './effect.js'

export class Box {
  constructor(public content) {}
}

export class Crate {
  constructor(public content) {}
}

export class Point extends CaseClass {
  constructor(
    public x,
    public y = 0,
  ) {
    super()
  }
  static {
    caseClass(
      this,
      p => p.x,
      p => p.y,
    )
  }
}

export class TrackedPoint extends Point {
  hits = 0
}

export class ColorPoint extends Point {
  constructor(
    x,
    y,
    public color,
  ) {
    super(x, y)
  }
  static {
    caseClass(this, p => p.color)
  }
}

// The domains are tiny, so that equal values and near misses are common.
export const small = fc.integer({ min: 0, max: 2 })
export const word = fc.constantFrom('', 'a', 'A', 'b', 'ab')

export const primitive = fc.oneof(
  small,
  word,
  fc.constantFrom(NaN, -0, 0.5, -Infinity, 2 ** 40, 1n, 0n, true, false, null, undefined, '1'),
)

const bytes = fc.array(small, { maxLength: 2 })

export const builtIn = fc.oneof(
  fc.constantFrom(0, 1, NaN).map(time => new Date(time)),
  fc.tuple(word, fc.constantFrom('', 'i')).map(([source, flags]) => new RegExp(source, flags)),
  word.map(path => new URL(`https://example.com/${path}`)),
  word.map(value => new URLSearchParams({ q: value })),
  fc.constantFrom(1, NaN, 'a', true, 1n).map(Object),
  fc.tuple(fc.constantFrom(Error, TypeError), word).map(([Class, text]) => new Class(text)),
  fc
    .tuple(fc.constantFrom(Uint8Array, Int8Array, Float64Array), bytes)
    .map(([Class, items]) => new Class(items)),
  bytes.map(items => Buffer.from(items)),
  bytes.map(items => new Uint8Array(items).buffer),
  bytes.map(items => new DataView(new Uint8Array([9, ...items]).buffer, 1)),
)

const identities = [() => 1, () => 1, Symbol('s'), Symbol('s'), Promise.resolve(), new WeakMap()]

const unordered = fc.oneof(
  fc.constantFrom(...identities),
  small.map(n => DateTime.fromMillis(n, { zone: 'utc' })),
  fc.constantFrom('1', '1.0', '2').map(text => new Decimal(text)),
  small.map(n => new Temporal.PlainDate(2020, 1, n + 1)),
  bytes.map(items => Immutable.List(items)),
  small.map(n => Effect4.Option.some(n)),
  small.map(n => Effect3.Data.struct({ n })),
  small.map(n => ({ n, equals: o => o.n === n, hashCode: () => n })),
)

const nestedIn = leaf =>
  fc.letrec(tie => {
    const value = tie('value')
    const some = fc.array(value, { maxLength: 2 })
    const entries = fc.array(fc.tuple(value, value), { maxLength: 2 })
    const key = fc.constantFrom('a', 'b', 'equals', '__proto__', 'constructor')
    const props = fc.array(fc.tuple(key, value), { maxLength: 2 }).map(Object.fromEntries)
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: 'small' },
        { arbitrary: leaf, weight: 6 },
        some,
        props,
        props.map(record => Object.setPrototypeOf(record, null)),
        some.map(items => new Set(items)),
        some.map(items => new HashSet(structural(), items)),
        entries.map(items => new Map(items)),
        entries.map(items => new HashMap(structural(), items)),
        fc.tuple(fc.constantFrom(Box, Crate, Point, TrackedPoint), value).map(([C, v]) => new C(v)),
        value.map(cause => new Error('', { cause })),
      ),
    }
  }).value

/** Values of every kind that has an order. */
export const orderedValue = nestedIn(fc.oneof(primitive, builtIn))

/** Values of every kind. */
export const anyValue = nestedIn(fc.oneof(primitive, builtIn, unordered))

/** `depth` levels, each made by `wrap`. */
export function nest(depth, wrap, core: unknown = 0) {
  let value = core
  for (let i = 0; i < depth; i++) value = wrap(value)
  return value
}

/** The error that `attempt` throws. */
export function thrownBy(attempt) {
  try {
    attempt()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}
