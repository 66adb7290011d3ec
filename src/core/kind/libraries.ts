/**
 * Recognizes the types of other libraries. No library is imported, and class names do not survive
 * minification, so a type is recognized by prototype members that a look-alike would not have.
 * Users cannot add to the table. A type of any other library needs its own equality method, or an
 * override passed to `structural()`.
 */
import { identityOf } from '../internal/identity.js'
import { type Entry, hasKey, isObject, type Props } from '../internal/objects.js'
import { natural } from '../typeclass/instances.js'
import { kindWithContent, kindWithKey, type Kind } from './Kind.js'
import { BN, DECIMAL_128, decimals, LONG } from './numbers.js'
import { DURATION, temporal, ZONED_DATE_TIME } from './temporal.js'

/** A prototype has this kind if it has all of the space-separated `members`, and passes `test`. */
type LibraryType = readonly [members: string, kind: Kind, test?: (prototype: Props) => boolean]

const hexOf = (id: { toHexString(): string }): string => id.toHexString()

const bson = (name: string, members: string, ...types: string[]): LibraryType => [
  `toHexString ${members}`,
  kindWithKey('id', name, hexOf),
  // Version 1 of bson puts `_bsontype` on each object and not on the prototype, so that version is
  // recognized by its old method `get_inc`.
  prototype => types.includes(prototype._bsontype as string) || 'get_inc' in prototype,
]

const tagged = (tag: string, members: string, kind: Kind): LibraryType => [
  members,
  kind,
  prototype => prototype[Symbol.toStringTag] === tag,
]

/**
 * An invalid date has the time NaN. `isValid` is not called, because it modifies a moment object.
 */
const timeOf = (date: object): number => date.valueOf() as number

/** The key leaves out the duration's locale, whose caches change as the program runs. */
const keyOfMomentDuration = (it: Props): unknown[] => [
  timeOf(it),
  it._months,
  it._days,
  it._milliseconds,
]

const PLAIN_TEMPORALS = 'Instant PlainDate PlainDateTime PlainMonthDay PlainTime PlainYearMonth'

type Entries = Iterable<readonly [name: string, value: unknown]>

/** Sorts entries by name. Values with the same name keep their order. */
const sortedEntries = (it: Entries): Entry[] => [...it].sort((x, y) => natural(x[0], y[0]))

/** The entries as one flat array, so that an override for arrays does not apply to each pair. */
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

const entryList = (tag: string): LibraryType =>
  tagged(tag, 'append entries', kindWithContent('entries', tag, sortedEntries))

const libraryTypes = (): LibraryType[] => [
  ['cmp toExponential toPrecision sqrt plus times round mod', decimals('big.js'), isBigJs],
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

/**
 * big.js has no brand. Each of its numbers has its own `constructor`, and the prototype has none.
 */
const isBigJs = (prototype: Props): boolean =>
  !Object.hasOwn(prototype, 'constructor') && !('comparedTo' in prototype)

let table: LibraryType[] | undefined

function libraryTypeOf(prototype: Props): LibraryType | undefined {
  return (table ??= libraryTypes()).find(
    ([members, , test]) =>
      members.split(' ').every(member => member in prototype) && (!test || test(prototype)),
  )
}

/**
 * The kind for objects with this prototype, if it belongs to a known library. A subclass may add
 * state, so it counts only if the library has an `equals` that the subclass does not override.
 */
export function libraryKindOf(prototype: Props): Kind | undefined {
  const libraryType = libraryTypeOf(prototype)
  const parent = Reflect.getPrototypeOf(prototype) as Props | null
  if (!libraryType || !parent || libraryTypeOf(parent) !== libraryType) return libraryType?.[1]
  const keepsEquals = 'equals' in prototype && !Object.hasOwn(prototype, 'equals')
  return keepsEquals ? libraryKindOf(parent) : undefined
}

/**
 * Detects a nested object in a Mongoose document. It has a document's prototype, so its inherited
 * `equals` would compare the parent's `_id` and ignore the nested data.
 */
export const isMongoosePath = (value: Props): boolean => value.$__isNested === true

export const MONGOOSE_PATH = /* @__PURE__ */ kindWithContent<{ toObject(): object | undefined }>(
  'wrapper',
  'mongoose',
  path => path.toObject() ?? {},
)

export function isReactElement(value: Props): boolean {
  const brand = value.$$typeof
  if (typeof brand !== 'symbol' || !hasKey(value, '$$typeof')) return false
  return /^react\.(transitional\.)?element$/.test(brand.description!)
}

export const REACT_ELEMENT = /* @__PURE__ */ kindWithContent<Props>(
  'wrapper',
  'react',
  ({ type, key, props }) => ({
    // The type of a context or of `React.memo` is an object, which React compares by identity.
    type: isObject(type) ? `#${identityOf(type)}` : type,
    key,
    props,
  }),
)
