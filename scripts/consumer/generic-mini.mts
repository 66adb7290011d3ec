// Generic code on `eqby/mini`. It is compiled with declarations, and never run.
import {
  arrayOf,
  buildCompareTo,
  desc,
  eqBy,
  field,
  type Field,
  type FieldOptions,
  type Hash,
  hashBy,
  ignoreCase,
  isEqual,
  nullable,
  optionOf,
  ordBy,
  props,
  structural,
  textOrder,
  uniq,
  unordered,
} from 'eqby/mini'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'

export interface E {
  id: number
  name: string
}
declare const flag: boolean
const columns = { id: (e: E) => e.id, name: (e: E) => e.name }

export const eqOn = <T, K>(f: (t: T) => K) => eqBy<T>(f)
export const hashOn = <T, K>(f: (t: T) => K) => hashBy(f)
export const ordOn = <T, K extends string | number>(f: (t: T) => K) => ordBy<T>(desc<T>(f))
export const byKey = <T extends Record<K, number>, K extends keyof T>(k: K) => ordBy<T>(t => t[k])
export const eqOnKeys = <T,>(...keys: (keyof T)[]) => eqBy<T>(...keys.map(k => (t: T) => t[k]))
export const withResult = <T, K>(f: (t: T) => K) => [eqBy<T, K>(f), hashBy<T, K>(f)] as const
export const passedOn = <T,>(...fields: Parameters<typeof ordBy<T>>) => ordBy<T>(...fields)
export const usingEq = <T, K>(f: (t: T) => K, using: Eq<K>) => field(f, { using })
export const usingOrd = <T, K>(f: (t: T) => K, using: Ord<K>) => ordBy<T>(field(f, { using }))
export const withOptions = <T,>(f: (t: T) => string, options: FieldOptions<string>) =>
  field(f, options)
export const switched = <On extends boolean>(eq: On) => field(columns.name, { eq })
export const descending = <T, L extends 'hash'>(f: Field<T, L>) => desc(f)
export const descendingBy = <T, K>(f: (t: T) => K) => desc(f)
export const lists = <T,>(item: Hash<T>) => arrayOf(item)
export const anyLists = <I extends Eq<string>>(item: I) => arrayOf(item)
export const byContent = <T,>() => structural<T>()
export const picked = (key: 'id' | 'name') => ordBy<E>(flag ? desc(columns[key]) : columns[key])
export const either = (flag ? eqBy : hashBy)<E>(e => e.id)
export const reversed = [columns.id].map(desc)
export const thenBy = <T,>(first: Ord<T>, f: (t: T) => string) => ordBy(first, f)
export const allOf = <T,>(...instances: Eq<T>[]) => eqBy(...instances)
export const complete = props<E>({ id: true, name: ignoreCase })
export const propsOf = <T,>(choices: Parameters<typeof props<T>>[0]) => props<T>(choices)
export const wrapped = <I extends Eq<string>>(item: I) =>
  [nullable(item), optionOf(item), unordered(item)] as const
export const texts = [ignoreCase, textOrder('en'), optionOf(nullable(ignoreCase))] as const
export const distinct = <T,>(instance: Hash<T>) => uniq(instance)

// These make the compiler write out whole signatures.
export const ofEmployees = [eqBy<E>, hashBy<E>, ordBy<E>, desc<E>, structural<E>] as const
export const overrides = [isEqual<E>, buildCompareTo<E>] as const
export const additions = [props<E>, uniq<E>, nullable<Ord<E>>, unordered<Hash<E>>] as const
export const genericProps = <T,>() => props<T>
export const fieldOfEmployees = field<E>
