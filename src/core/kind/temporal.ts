/**
 * Temporal, native or from any polyfill. A value's text is exact, and the same in every
 * implementation.
 */
import { identityOf } from '../internal/identity.js'
import type { Props } from '../internal/objects.js'
import { kindWithKey, type Kind } from './Kind.js'

export interface Temporal {
  readonly constructor: {
    from(text: string): Temporal
    compare?(a: Temporal, b: Temporal): number
  }
  readonly epochNanoseconds: bigint
  readonly timeZoneId: string
  readonly calendarId: string
  equals(other: Temporal): boolean
  withTimeZone(id: string): Temporal
  toString(options?: { calendarName: 'always' }): string
}

/**
 * Returns text that loses nothing. A `PlainMonthDay` stores a hidden year, and a `PlainYearMonth` a
 * hidden day. `equals` compares those, but with the ISO calendar `toString` includes them only if
 * it is asked to show the calendar.
 */
export const textOfTemporal = (it: Temporal): string => it.toString({ calendarName: 'always' })

/**
 * Converts two values to the same implementation of Temporal, because one implementation does not
 * accept another's objects. Swapping the arguments does not change which one is chosen.
 */
export function inOneImplementation(a: Temporal, b: Temporal): [Temporal, Temporal] {
  if (a.constructor === b.constructor) return [a, b]
  return identityOf(a.constructor) < identityOf(b.constructor)
    ? [a, a.constructor.from(textOfTemporal(b))]
    : [b.constructor.from(textOfTemporal(a)), b]
}

export const temporal = (tag: string): Kind =>
  kindWithKey<Temporal>('temporal', tag, it => it.toString())

export const ZONED_DATE_TIME = /* @__PURE__ */ kindWithKey<Temporal>(
  'zoned',
  'Temporal.ZonedDateTime',
  it => it.epochNanoseconds,
)

/** The nanoseconds in each unit. Temporal cannot order years and months, so these are averages. */
const UNITS = {
  years: 31_556_952_000_000_000n,
  months: 2_629_746_000_000_000n,
  weeks: 604_800_000_000_000n,
  days: 86_400_000_000_000n,
  hours: 3_600_000_000_000n,
  minutes: 60_000_000_000n,
  seconds: 1_000_000_000n,
  milliseconds: 1_000_000n,
  microseconds: 1_000n,
  nanoseconds: 1n,
}

function lengthAndFields(duration: Props): unknown[] {
  const fields = Object.keys(UNITS).map(unit => duration[unit] as number)
  const length = Object.values(UNITS).reduce((sum, size, i) => sum + size * BigInt(fields[i]!), 0n)
  return [length, ...fields]
}

export const DURATION = /* @__PURE__ */ kindWithKey(
  'duration',
  'Temporal.Duration',
  lengthAndFields,
)
