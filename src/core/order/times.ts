/** The order of Temporal and Luxon dates. They sort by time, and zones and calendars break ties. */
import { sharedAs } from '../internal/shared.js'
import { type DateTime, sameDateTimes } from '../kind/libraries.js'
import { inOneImplementation, type Temporal, textOfTemporal } from '../kind/temporal.js'
import { natural, type Ordering, sign } from '../typeclass/instances.js'
import { comparePrimitiveLists, comparePrimitives, refuseOrder } from './primitives.js'

export function compareTemporals(first: Temporal, second: Temporal): Ordering {
  const [a, b] = inOneImplementation(first, second)
  // `PlainMonthDay` has no `compare`, so it is ordered by its text alone.
  return sign(a.constructor.compare?.(a, b) ?? 0) || natural(textOfTemporal(a), textOfTemporal(b))
}

const zones = /* @__PURE__ */ sharedAs('zones', {
  /** The names of zones, in the order in which they were met. */
  met: /* @__PURE__ */ new Set<string>(),
  /**
   * Maps each zone name to the first name that was met for the same zone. Each implementation of
   * Temporal has its own map, because implementations disagree about aliases.
   */
  firstNames: /* @__PURE__ */ new WeakMap<object, Map<string, string>>(),
})

function isInZone(it: Temporal, name: string): boolean {
  try {
    return it.equals(it.withTimeZone(name))
  } catch {
    // Another implementation may know a zone that this one does not.
    return false
  }
}

/**
 * A zone can have several names, which `equals` treats as the same. This returns the first one that
 * was met, so that they all sort alike.
 */
function zoneOf(it: Temporal): string {
  const id = it.timeZoneId
  if (/^[+-]/.test(id)) return id
  const table = zones.firstNames.get(it.constructor) ?? new Map<string, string>()
  if (!table.has(id)) {
    const first = [...zones.met.add(id)].find(name => isInZone(it, name))!
    zones.firstNames.set(it.constructor, table.set(id, first))
  }
  return table.get(id)!
}

export function compareZoned(first: Temporal, second: Temporal): Ordering {
  const order =
    natural(first.epochNanoseconds, second.epochNanoseconds) ||
    natural(first.calendarId, second.calendarId)
  if (order !== 0 || first.timeZoneId === second.timeZoneId) return order
  const [a, b] = inOneImplementation(first, second)
  return natural(zoneOf(a), zoneOf(b))
}

/** What Luxon's `equals` compares besides the instant. */
const settingsOf = ({ zone, locale, numberingSystem, outputCalendar }: DateTime): unknown[] => [
  zone.name,
  zone.type,
  locale,
  numberingSystem,
  outputCalendar,
]

export const compareDateTimes = (a: DateTime, b: DateTime): Ordering =>
  comparePrimitives(a.valueOf(), b.valueOf()) ||
  (sameDateTimes(a, b) ? 0 : comparePrimitiveLists(settingsOf(a), settingsOf(b)) || refuseOrder(a))
