/** Temporal, native or from any polyfill. Its text is exact, and the same in each of them. */
import { natural, type Ordering, sign } from '../../typeclass/instances.js'
import { hashString } from '../../typeclass/mix.js'
import type { Props } from '../../typeclass/objects.js'
import { hashIdentity } from '../../typeclass/primitives.js'
import { sharedAs } from '../../typeclass/shared.js'
import { type Kind, kind, madeOf, ownText } from '../Kind.js'

interface Temporal {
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
const textOf = (it: Temporal): string => it.toString({ calendarName: 'always' })

/** One implementation does not take the objects of another. */
const like = (a: Temporal, b: Temporal): Temporal =>
  a.constructor === b.constructor ? b : a.constructor.from(textOf(b))

const equals = (a: Temporal, b: Temporal): boolean => a.equals(like(a, b))

/** Temporal's own order ignores calendars and zones. A month and day has none. */
const ownOrder = (a: Temporal, b: Temporal): Ordering =>
  sign(a.constructor.compare?.(a, like(a, b)) ?? 0)

export const temporal = (tag: string): Kind =>
  kind<Temporal>({
    rank: `7 ${tag}`,
    leaf: true,
    equals,
    hash: it => hashString(it.toString()),
    compare: (a, b) => ownOrder(a, b) || natural(textOf(a), textOf(b)),
    show: ownText,
  })

/** A zone can have several names, which are equal. The first that was met stands for them all. */
const zones = /* @__PURE__ */ sharedAs('zones', /* @__PURE__ */ new Map<string, string>())

function zoneOf(it: Temporal): string {
  const id = it.timeZoneId
  if (/^[+-]/.test(id)) return id
  if (!zones.has(id)) {
    const isAlias = (other: string): boolean => {
      try {
        return it.equals(it.withTimeZone(other))
      } catch {
        // Another implementation may know a zone that this one does not.
        return false
      }
    }
    zones.set(id, [...new Set(zones.values())].find(isAlias) ?? id)
  }
  return zones.get(id)!
}

export const ZONED_DATE_TIME = /* @__PURE__ */ kind<Temporal>({
  rank: '7 Temporal.ZonedDateTime',
  leaf: true,
  equals,
  hash: it => hashIdentity(it.epochNanoseconds),
  compare: (a, b) =>
    natural(a.epochNanoseconds, b.epochNanoseconds) ||
    natural(a.calendarId, b.calendarId) ||
    (a.timeZoneId === b.timeZoneId ? 0 : natural(zoneOf(a), zoneOf(b))),
  show: ownText,
})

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

export const DURATION = /* @__PURE__ */ madeOf('7 Temporal.Duration', lengthAndFields)
