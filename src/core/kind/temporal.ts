/** Temporal, native or from any polyfill. Its text is exact, and the same in each of them. */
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

/** With the calendar, the text has the reference year or day too, which `equals` looks at. */
export const textOfTemporal = (it: Temporal): string => it.toString({ calendarName: 'always' })

/** One implementation does not take the objects of another. The same one is picked either way round. */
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
