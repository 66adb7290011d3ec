/**
 * The table of other libraries' types. None is imported, and names do not survive a minifier, so a
 * type is known by members that its prototype has, and that a look-alike would not.
 * The table is closed: any other library is served by a protocol or an override.
 */
import { identityOf } from '../internal/identity.js'
import { type Entry, hasKey, isObject, type Props } from '../internal/objects.js'
import { natural } from '../typeclass/instances.js'
import { kindWithContent, kindWithKey, type Kind } from './Kind.js'
import { BN, DECIMAL_128, decimals, LONG } from './numbers.js'
import { DURATION, temporal, ZONED_DATE_TIME } from './temporal.js'

type Row = readonly [members: string, kind: Kind, test?: (prototype: Props) => boolean]

const hexOf = (id: { toHexString(): string }): string => id.toHexString()

const bson = (name: string, members: string, ...types: string[]): Row => [
  `toHexString ${members}`,
  kindWithKey('id', name, hexOf),
  // Version 1 has its mark on each object, and is known by a method of that time.
  prototype => types.includes(prototype._bsontype as string) || 'get_inc' in prototype,
]

const tagged = (tag: string, members: string, kind: Kind): Row => [
  members,
  kind,
  prototype => prototype[Symbol.toStringTag] === tag,
]

/** An invalid date has the time NaN. Its `isValid` is not asked, as that writes to a moment. */
const timeOf = (date: object): number => date.valueOf() as number

/** It has a locale too, whose caches change as the program runs. */
const keyOfMomentDuration = (it: Props): unknown[] => [
  timeOf(it),
  it._months,
  it._days,
  it._milliseconds,
]

const PLAIN_TEMPORALS = 'Instant PlainDate PlainDateTime PlainMonthDay PlainTime PlainYearMonth'

type Entries = Iterable<readonly [name: string, value: unknown]>

/** The values of one name keep their order. */
const sortedEntries = (it: Entries): Entry[] => [...it].sort((x, y) => natural(x[0], y[0]))

/** An entry list's content as one array, so that no override for arrays reaches its pairs. */
export const namesAndValues = (it: Entries): unknown[] => sortedEntries(it).flat()

export interface DateTime {
  readonly zone: { readonly type: string; readonly name: string }
  readonly locale: string
  readonly numberingSystem: string | null
  readonly outputCalendar: string | null
  valueOf(): number
  equals(other: DateTime): boolean
}

/** Luxon's own equality, except that invalid dates are equal. */
export const sameDateTimes = (a: DateTime, b: DateTime): boolean =>
  Number.isNaN(timeOf(a)) ? Number.isNaN(timeOf(b)) : a.equals(b)

const entryList = (tag: string): Row =>
  tagged(tag, 'append entries', kindWithContent('entries', tag, sortedEntries))

const rows = (): Row[] => [
  ['cmp toExponential toPrecision sqrt plus times round mod', decimals('big.js'), isBig],
  ['comparedTo inverseCosine toHexadecimal', decimals('decimal.js')],
  ['comparedTo dividedToIntegerBy toFormat toFraction', decimals('bignumber.js')],
  ['iushrn toTwos ucmp', BN],
  ['getHighBitsUnsigned getLowBitsUnsigned toUnsigned', LONG],
  ['$utils $set $locale valueOf', kindWithKey('instant', 'dayjs', timeOf)],
  ['creationData parsingFlags valueOf', kindWithKey('instant', 'moment', timeOf)],
  ['_bubble humanize localeData', kindWithKey('duration', 'moment duration', keyOfMomentDuration)],
  ['toISOWeekDate reconfigure setZone equals', kindWithKey('luxon', 'luxon', timeOf)],
  ...PLAIN_TEMPORALS.split(' ')
    .map(name => `Temporal.${name}`)
    .map(tag => tagged(tag, 'equals toJSON valueOf', temporal(tag))),
  tagged('Temporal.ZonedDateTime', 'withTimeZone equals', ZONED_DATE_TIME),
  tagged('Temporal.Duration', 'negated nanoseconds', DURATION),
  bson('ObjectId', 'getTimestamp', 'ObjectId', 'ObjectID'),
  bson('UUID', 'toBinary', 'Binary', 'UUID'),
  ['_bsontype', DECIMAL_128, prototype => prototype._bsontype === 'Decimal128'],
  entryList('Headers'),
  entryList('FormData'),
]

/** big.js has no mark. Each of its numbers gets a `constructor` of its own, and the prototype none. */
const isBig = (prototype: Props): boolean =>
  !Object.hasOwn(prototype, 'constructor') && !('comparedTo' in prototype)

let table: Row[] | undefined

function rowFor(prototype: Props): Row | undefined {
  return (table ??= rows()).find(
    ([members, , test]) =>
      members.split(' ').every(member => member in prototype) && (!test || test(prototype)),
  )
}

/**
 * The kind for objects of this prototype, if it is a library's. A subclass may add state, so it
 * counts only if the library has an `equals`, and the subclass keeps that.
 */
export function libraryKindOf(prototype: Props): Kind | undefined {
  const row = rowFor(prototype)
  const parent = Reflect.getPrototypeOf(prototype) as Props | null
  if (!row || !parent || rowFor(parent) !== row) return row?.[1]
  const keepsEquals = 'equals' in prototype && !Object.hasOwn(prototype, 'equals')
  return keepsEquals ? libraryKindOf(parent) : undefined
}

/** A nested path has the prototype of a document, and so would go by the `_id` around it. */
export const isMongoosePath = (value: Props): boolean => value.$__isNested === true

export const MONGOOSE_PATH = /* @__PURE__ */ kindWithContent<{ toObject(): object | undefined }>(
  'wrapper',
  'mongoose',
  path => path.toObject() ?? {},
)

export function isReactElement(value: Props): boolean {
  const mark = value.$$typeof
  if (typeof mark !== 'symbol' || !hasKey(value, '$$typeof')) return false
  return /^react\.(transitional\.)?element$/.test(mark.description!)
}

export const REACT_ELEMENT = /* @__PURE__ */ kindWithContent<Props>(
  'wrapper',
  'react',
  ({ type, key, props }) => ({
    // A context or a memo is an object, which React tells apart by identity.
    type: isObject(type) ? `#${identityOf(type)}` : type,
    key,
    props,
  }),
)
