// Generic code, as people write it. It is compiled with declarations, and never run.
import {
  allFields,
  arrayOf,
  buildCompareTo,
  buildHashCode,
  buildToString,
  CaseClass,
  caseClass,
  type Derived,
  derive,
  desc,
  difference,
  eqBy,
  field,
  type Field,
  type FieldOptions,
  fieldsOf,
  groupBy,
  type Hash,
  hashBy,
  HashMap,
  HashSet,
  ignoreCase,
  intersection,
  isEqual,
  lazy,
  nullable,
  optionOf,
  type Options,
  ordBy,
  showBy,
  sort,
  structural,
  takeSorted,
  tupleOf,
  union,
  uniq,
  withClassCheck,
} from 'eqby'
import * as J from 'eqby/java'
import {
  csvLines,
  type CsvOptions,
  diff,
  diffReport,
  entries,
  table,
  type TableOptions,
  toCsv,
} from 'eqby/report'
import * as A from 'fp-ts/lib/Array.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'

export interface E {
  id: number
  name: string
  home: { city: string }
}
declare const flag: boolean
declare const staff: E[]
const employee = derive<E>(
  e => e.id,
  e => e.name,
)
const byId = hashBy<{ id: number }>(e => e.id)
const nameOf = (e: E) => e.name

type Untyped = ReturnType<typeof JSON.parse>
type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false
/** `typeOf(x).is<T>(true)` compiles only if `x` has that very type. */
declare function typeOf<X>(value: X): { is<Y>(same: Same<X, Y>): void }

// Wrappers around each builder.

export const hashOn = <T, K>(f: (t: T) => K) => hashBy<T>(f)
export const eqOn = <T, K>(f: (t: T) => K) => eqBy<T>(f)
export const showOn = <T, K>(f: (t: T) => K) => showBy<T>({ name: 'T' }, f)
export const deriveOn = <T, K>(f: (t: T) => K) => derive<T>(f)
export const ordOn = <T, K extends string | number>(f: (t: T) => K) => ordBy<T>(f)
export const javaOn = <T, K>(f: (t: T) => K) => [J.hashBy<T>(f), J.lombokHashBy<T>(f)]
export const eqOnBoth = <T, K, L>(f: (t: T) => K, g: (t: T) => L) => eqBy(f, g)
export const hashOnId = <K, T extends { id: K }>() => hashBy<T>(r => r.id)
export const eqOnKeys = <T,>(...keys: (keyof T)[]) => eqBy<T>(...keys.map(k => (t: T) => t[k]))
export const eqOnResult = <F extends () => unknown>() => eqBy<F>(f => f())
export const eqOnJson = eqBy<string>((text): unknown => JSON.parse(text))
export const passedOn = <T,>(...fields: Parameters<typeof derive<T>>) => derive<T>(...fields)
export const named = <T,>(options: Options, ...fields: Field<T>[]) => derive<T>(options, ...fields)
export const secret = <T, K>(f: (t: T) => K): Field<T, 'compare'> => field(f, { show: false })
export const withOptions = <T,>(f: (t: T) => string, options: FieldOptions<string>) =>
  field(f, options)
export const using = <T, K>(f: (t: T) => K, instance: Derived<K>) => field(f, { using: instance })
export const usingEq = <T, K>(f: (t: T) => K, instance: Eq<K>) => field(f, { using: instance })
export const descending = <T, L extends 'hash'>(f: Field<T, L>) => desc(f)
export const switched = <On extends boolean>(eq: On) => field(nameOf, { eq })
export const allBut = <T,>(...exclude: (keyof T & string)[]) => derive<T>(allFields<T>({ exclude }))
export const allWith = (options: Parameters<typeof allFields<E>>[0]) =>
  derive<E>(allFields(options))
export const allWithAny = (options: Parameters<typeof allFields>[0]) =>
  derive<E>(allFields(options))
export const extended = <T, K>(base: Derived<T>, f: (t: T) => K) => derive<T>(...fieldsOf(base), f)
export const lists = <T,>(item: Derived<T>) =>
  tupleOf(arrayOf(item), nullable(item), optionOf(item))
export const checked = <T,>(instance: Hash<T>) => withClassCheck(instance)
export const distinct = <T,>(hash: Hash<T>, items: T[]): T[] => uniq(hash)(items)
export const distinctOn = <T, K>(f: (t: T) => K) => uniq(hashBy(f))
export const distinctIds = <T extends { id: number }>(items: T[]): T[] =>
  pipe(items, uniq(hashBy(t => t.id)))
export const without = <T,>(hash: Hash<T>, a: T[], b: T[]): T[] => pipe(a, difference(hash)(b))
export const setOn = <T, K>(f: (t: T) => K, items: T[]) => new HashSet(hashBy(f), items)
export const mapOn = <K, V>(hash: Hash<K>) => new HashMap<K, V>(hash)
export const setWith = <T, H extends Hash<T>>(hash: H) => new HashSet<T>(hash)
export const csvOf = <T,>(rows: T[], options: CsvOptions<T>) => toCsv(rows, options)
export const tableOf = <T,>(rows: T[], options: TableOptions<T>) => table(rows, options)

// A second type argument.

export const withResult = <T, K>(f: (t: T) => K) =>
  [eqBy<T, K>(f), hashBy<T, K>(f), showBy<T, K>(f), derive<T, unknown>(f)] as const

// Tables of columns.

declare const columns: ((e: E) => unknown)[]
declare const headed: { title: string; get: (e: E) => unknown }[]
const sortable = { id: (e: E) => e.id, name: nameOf }
declare const picked: keyof typeof sortable
export const fromColumns = [
  derive<E>(...columns),
  derive(...columns),
  showBy<E>({ name: 'E' }, ...columns),
]
export const fromHeaded = showBy<E>(...headed.map(({ title, get }) => field(get, { name: title })))
export const fromRecord = ordBy<E>(...Object.values(sortable))
export const fromPicked = [
  ordBy(desc(sortable[picked])),
  ordBy(field(sortable[picked], { desc: true })),
]
export const eitherWay = ordBy<E>(
  flag ? desc(nameOf) : nameOf,
  desc<E>(e => e.id),
)
export const growing = [field(nameOf, { using: S.Eq })]
growing.push(
  field((e: E) => e.id),
  field((e: E) => e.home),
  field(nameOf, { using: S.Ord }),
  allFields(),
  desc(nameOf),
)
export let replaced = field(nameOf, { using: S.Eq })
replaced = field((e: E) => e.home)
typeOf(field(nameOf, { using: S.Ord })).is<Field<E, 'hash'>>(true)

// A builder that is picked at run time.

export const pickedBuilders = [
  (flag ? derive : ordBy)<E>(e => e.id),
  (flag ? eqBy : ordBy)<E>(e => e.id),
  (flag ? hashBy : J.hashBy)<E>(e => e.id),
  (flag ? showBy : eqBy)<E>(e => e.id),
]
export const eachBuilder = [eqBy, ordBy, hashBy, derive].map(build => build<E>(e => e.id))
export const asBuilder: <T>(...fields: ((t: T) => unknown)[]) => Eq<T> = hashBy
declare const mine: <T = Untyped>(...fields: ((t: T) => unknown)[]) => Eq<T>
export const mineOrOurs = (flag ? mine : eqBy)<E>(e => e.id)
export const pickedFilter = (flag ? union : difference)(employee)(staff)(staff)
export const eachFilter = [union, intersection, difference].map(f => f(employee)(staff)(staff))
export const pickedUniq = (flag ? uniq : A.uniq)(employee)(staff)
export let step = uniq(employee)
step = (items: readonly E[]) => [...items]
export const ownFilter: typeof intersection = hash => second =>
  A.intersection(hash)([...second]) as never

// Point-free map and pipe.

export const reversed = ordBy<E>(...fieldsOf(employee).map(desc))
typeOf([nameOf].map(desc)).is<Field<E>[]>(true)
typeOf(pipe(field(nameOf, { using: S.Ord }), desc)).is<Field<E, 'hash'>>(true)
export const piped = ordBy<E>(pipe(field(nameOf), desc), pipe(nameOf, desc))
typeOf(pipe(nameOf, hashBy)).is<Hash<E>>(true)
typeOf(pipe(columns, A.map(eqBy))).is<Eq<E>[]>(true)
typeOf(pipe(employee, uniq)(staff)).is<E[]>(true)
typeOf([employee].map(uniq)[0]!(staff)).is<E[]>(true)
typeOf(pipe(nameOf, hashBy, uniq)(staff)).is<E[]>(true)
typeOf(flow(hashBy<E>, uniq)(nameOf)(staff)).is<E[]>(true)
typeOf([staff].map(uniq(employee))).is<E[][]>(true)
typeOf(pipe(O.some(staff), O.map(uniq(employee)))).is<O.Option<E[]>>(true)
typeOf(flow(uniq(employee), A.map(nameOf))(staff)).is<string[]>(true)
typeOf(pipe(employee, difference)(staff)(staff)).is<E[]>(true)
typeOf(pipe(staff, groupBy(ignoreCase)(nameOf))).is<HashMap<string, E[]>>(true)
typeOf(['a'].map(structural)).is<Derived<unknown>[]>(true)
export const perRow: Derived<E>[] = staff.map(structural)
export const later = Promise.resolve(1).then(structural)
export const lazily: Derived<E> = lazy(structural)
export const factory: () => Derived<E> = structural
export const perOptions = [{ symbols: true }].map(structural)
export const structuralWith = (options: Parameters<typeof structural>[0]) => structural<E>(options)
export const perAll = derive<E>(pipe({ getters: true }, allFields))
export const texts = [pipe(staff, toCsv), pipe(staff, table), pipe(staff, A.map(entries))]
export const optionalOptions = (options?: { getters?: boolean }) => derive<E>(allFields(options))
export const contextual: Field<E>[] = [desc(e => e.id), field(e => e.name), allFields()]
export const descAny = ordBy(
  desc(e => e.id),
  desc(e => e.name),
)
export const descUnion = (f: Field<E> | ((e: E) => string)) => ordBy<E>(desc(f))
export const descMixed = ordBy<E>(...[nameOf, field((e: E) => e.id)].map(desc))
export const descValues = ordBy<E>(...Object.values(sortable).map(desc))
export const descRA = ordBy<E>(...pipe(fieldsOf(employee), A.map(desc)))
export const fieldMap = eqBy<E>(...[nameOf].map(f => field(f)))
export const fieldAs: (f: (e: E) => unknown) => Field<E, 'compare'> = field

// The items of an array function.

typeOf(uniq(employee)([])).is<E[]>(true)
typeOf(difference(employee)(staff)([])).is<E[]>(true)
typeOf(intersection(employee)([])([])).is<E[]>(true)
typeOf(union(employee)([])([])).is<E[]>(true)
typeOf(sort(employee)([])).is<E[]>(true)
typeOf(takeSorted(employee, 1)([])).is<E[]>(true)
typeOf(pipe([], uniq(employee))).is<E[]>(true)
typeOf(pipe([], difference(employee)(staff))).is<E[]>(true)
export const none: E[] = uniq(byId)([])
typeOf(uniq(byId)(staff)).is<E[]>(true)
typeOf(pipe(staff, uniq(byId))).is<E[]>(true)
typeOf(pipe(staff, uniq(hashBy(e => e.id)))).is<E[]>(true)
typeOf(pipe(staff, uniq(structural()))).is<E[]>(true)
pipe(staff, uniq(hashBy(e => (typeOf(e).is<E>(true), e.id))))
typeOf(uniq(ignoreCase)(['a'])).is<string[]>(true)
typeOf(uniq<E>(byId)([])).is<E[]>(true)
typeOf(pipe(['a'], uniq(ignoreCase))).is<string[]>(true)
export const fromUntyped: string[] = uniq(hashBy(s => s.length))(['a'])
export const rowsFromUntyped: E[] = uniq(hashBy(e => e.id))(staff)
export const lengthsFromUntyped = uniq(hashBy(s => s.length))(['a']).map(s => s.length)
export const fromJson = uniq(employee)(JSON.parse('[]')).map(e => e.id)
export const fromAny = uniq(employee)([] as Untyped[]).map(e => e.id)
export const widened: { id: number }[] = pipe(staff, uniq(byId))
export const asStep: (items: readonly E[]) => E[] = uniq(employee)
export const asWiderStep: (items: E[]) => { id: number }[] = uniq(byId)
export const asNarrowerStep: (items: E[]) => E[] = uniq(byId)
export const asAnyStep: (items: E[]) => unknown = uniq(hashBy((e: E) => e.id))
export const asEmptyStep: (items: never[]) => E[] = uniq(employee)
export type Items = ReturnType<ReturnType<typeof uniq<E>>>
typeOf(staff).is<Items>(true)
export const numbers = uniq(structural<number | string>())([1]).push('a')
export const untypedStep = uniq(hashBy(e => e.id))
export const anyItems = uniq(structural())([1])
export const typedStep: (items: E[]) => E[] = uniq(hashBy(e => e.id))
export const flowedNames = flow(
  (n: number) => staff.slice(n),
  uniq(hashBy(e => e.id)),
  A.map(e => e.name),
)
export const eachList: E[][] = [staff].map(uniq(hashBy(e => e.id)))
export const withAnyHash = (hash: Hash<Untyped>) => uniq(hash)(['a']).map(s => s.length)
export const fromReadonly = pipe(
  staff as readonly E[],
  uniq(employee),
  A.map(e => e.name),
)
export const pipedSubtype = <T extends E>(items: T[]): T[] => pipe(items, uniq(employee))
export const calledSubtype = <T extends E>(items: T[]): T[] => uniq(employee)(items)
export const fromTuple = pipe(['a', 'b'] as const, uniq(ignoreCase))
export const withWiderHash = pipe(
  staff,
  uniq(hashBy((e: { id: number }) => e.id)),
  A.map(e => e.name),
)
export const asPlainUniq: <T>(hash: Hash<T>) => (items: readonly T[]) => T[] = uniq
export const extraProperty = uniq(byId)([{ id: 1, x: 2 }])[0]!.x
export const withAnyKindOfHash = <H extends Hash<E>>(h: H) => uniq(h)(staff).map(e => e.id)
export const withEitherHash = (h: Hash<E> | Derived<E>) => pipe(staff, uniq(h))
export const withLiteralHash: E[] = pipe(
  staff,
  uniq({ equals: (a, b) => a.id === b.id, hash: e => e.id }),
)
export const withDerived = pipe(
  staff,
  uniq(derive(field(e => e.name, { using: ignoreCase }))),
  A.map(e => e.id),
)
export const withUntypedField = uniq(hashBy(field(e => e.name, { using: ignoreCase })))(staff)
export const namesLeft = pipe(
  staff,
  difference(hashBy(e => e.id))(staff),
  A.map(e => e.id),
)
export const mixedStep = (flag ? uniq(employee) : (items: readonly E[]) => [...items])(staff)
export const uniqOrDifference = (flag ? uniq(employee) : difference(employee)(staff))(staff)
export const uniqOrReverse = pipe(staff, flag ? uniq(employee) : A.reverse)
export const uniqOrSort = (flag ? uniq(employee) : sort(employee))(staff)
export const oursOrTheirs = (flag ? uniq(employee) : A.uniq(employee))(staff)
export const uniqOrUnion = (flag ? uniq(employee) : union(employee)(staff))(staff)
export const stepByStep = [uniq(employee), A.sort(employee)].reduce((rows, f) => f(rows), staff)

// `this` types.

export class Cell<T> {
  data!: T
  #note?: T
  same = eqBy<this>(c => c.data)
  all() {
    return derive<this>(
      c => c.data,
      c => c.#note,
    )
  }
  peers() {
    return new HashSet<this>(hashBy<this>(c => c.data))
  }
  distinct(others: this[]): this[] {
    return uniq(this.all())(others)
  }
  equals(other: unknown): boolean {
    return isEqual(
      this,
      other,
      c => c.data,
      c => c.#note,
    )
  }
  hashCode(): number {
    return buildHashCode(this, c => c.data)
  }
  compareTo(other: this): number {
    return buildCompareTo(this, other, c => String(c.data))
  }
  toString(): string {
    return buildToString(this, c => c.data)
  }
}
export class Pair<L, R> extends CaseClass {
  left!: L
  right!: R
  static {
    caseClass(
      this,
      p => p.left,
      p => p.right,
    )
  }
}
export class Bag<T> extends HashSet<T> {
  constructor(...args: ConstructorParameters<typeof HashSet<T>>) {
    super(...args)
  }
  get content(): T[] {
    return [...this]
  }
}
export class Index<K> extends HashMap<K, E> {}
export class Json extends HashSet<E> {
  toJSON(): string[] {
    return []
  }
}

// Functions and classes with their type given, which a declaration file must spell out.

export const Team = HashSet<E>
export const Salaries = HashMap<E, number>
export const allOfE = allFields<E>
export const structuralOfE = structural<E>
export const arraysOfE = [uniq<E>, union<E>, intersection<E>, difference<E>, groupBy<E>] as const
export const sortsOfE = [sort<E>, takeSorted<E>] as const
export const reportsOfE = [toCsv<E>, csvLines<E>, table<E>, diff<E>, diffReport<E>] as const
export const aliases = {
  eqBy,
  field,
  desc,
  allFields,
  uniq,
  difference,
  structural,
  HashSet,
  toCsv,
  diffReport,
}
export const boundAll = allFields.bind(null)
export const flowAll = flow(allFields, f => [f])
export const flowUniq = flow(uniq, f => [f])
export const setArguments = (...args: ConstructorParameters<typeof HashSet<E>>) => args
export const allOptions = (options: Parameters<typeof allFields<E>>[0]) => options
export const inferredSet = new HashSet(
  hashBy(e => e.id),
  staff,
)
typeOf(new HashSet(byId, staff)).is<HashSet<E>>(true)
typeOf(new HashSet(employee)).is<HashSet<E>>(true)
typeOf(new HashSet(ignoreCase, ['a'])).is<HashSet<string>>(true)
typeOf(new HashMap(ignoreCase, [['a', 1]])).is<HashMap<string, number>>(true)
export const typedSet = new HashSet<E>(hashBy(e => (typeOf(e).is<E>(true), e.id)))
export const literalSet = new HashSet({ equals: (a: E, b: E) => a === b, hash: e => e.id })

// An Option has an order if its value has one.

type Report = { boss: O.Option<string>; since: O.Option<O.Option<Date>>[]; desk: O.Option<E> }
export const byBoss = ordBy<Report>(
  r => r.boss,
  desc(r => r.since),
  field(r => r.boss),
)
// @ts-expect-error a record has none
ordBy<Report>(r => r.desk)

// Mistakes are still found.

// @ts-expect-error not its items
pipe(staff, uniq(ignoreCase))
// @ts-expect-error not its items
uniq(employee)([{ id: 1 }])
// @ts-expect-error no order
ordBy<E>(desc(e => e.home))
// @ts-expect-error no order
ordBy<E>(desc(field(nameOf, { using: S.Eq })))
