/** The dates of dayjs, moment and Luxon. */
import { hashNumber } from '../../typeclass/mix.js'
import type { Props } from '../../typeclass/objects.js'
import { comparePrimitives, refuseOrder } from '../../typeclass/primitives.js'
import { type Kind, kind, madeOf, ownText, standingFor } from '../Kind.js'
import { showDate } from './wrappers.js'

/** An invalid one has the time NaN. Its `isValid` is not asked, as that writes to a moment. */
const timeOf = (date: object): number => date.valueOf() as number

export const instants = (library: string): Kind =>
  standingFor(`7 ${library}`, timeOf, date => showDate(new Date(timeOf(date))))

/** It has a locale too, whose caches change as the program runs. */
export const MOMENT_DURATION = /* @__PURE__ */ madeOf<Props>('7 moment duration', it => [
  timeOf(it),
  it._months,
  it._days,
  it._milliseconds,
])

interface DateTime {
  readonly zone: { readonly type: string; readonly name: string }
  readonly locale: string
  readonly numberingSystem: string | null
  readonly outputCalendar: string | null
  equals(other: DateTime): boolean
}

/** What Luxon's `equals` looks at, beside the instant. */
const settingsOf = ({ zone, locale, numberingSystem, outputCalendar }: DateTime): unknown[] => [
  zone.name,
  zone.type,
  locale,
  numberingSystem,
  outputCalendar,
]

const sameDateTimes = (a: DateTime, b: DateTime): boolean =>
  Number.isNaN(timeOf(a)) ? Number.isNaN(timeOf(b)) : a.equals(b)

export const LUXON = /* @__PURE__ */ kind<DateTime>({
  rank: '7 luxon',
  leaf: true,
  equals: sameDateTimes,
  hash: date => hashNumber(timeOf(date)),
  compare: (a, b, rules) =>
    comparePrimitives(timeOf(a), timeOf(b)) ||
    (sameDateTimes(a, b) ? 0 : rules.compare(settingsOf(a), settingsOf(b)) || refuseOrder(a)),
  show: ownText,
})
