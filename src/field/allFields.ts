import { compare, compareArrays } from '../structural/compare.js'
import { equals, sameValueZero } from '../structural/equals.js'
import { hashRecord } from '../structural/hash.js'
import { own } from '../structural/own.js'
import { hasKey, type Props } from '../structural/protocol.js'
import { BOOLEAN, checkOptions, isObject, type Rule } from '../typeclass/check.js'
import type { Ordering, Untyped } from '../typeclass/instances.js'
import { type Automatic, bare, type Field, type FieldData } from './data.js'
import { pathOf } from './names.js'
import { blame } from './operations.js'
import { withOptions } from './withOptions.js'

export const NAMES: Rule = [
  'an array of property names',
  value => Array.isArray(value) && value.every(key => typeof key === 'string'),
]

/** The getters of an object's class and of its parents, the parents' first. */
function gettersOf(value: object): string[] {
  const prototype = Reflect.getPrototypeOf(value)
  if (prototype === null || Reflect.getPrototypeOf(prototype) === null) return []
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return [...gettersOf(prototype), ...properties.filter(([, p]) => 'get' in p).map(([key]) => key)]
}

/** The names that automatic fields may have, in property order. */
export const keysOf = (value: unknown, getters: boolean): string[] => [
  ...new Set([...Object.keys(value as object), ...(getters ? gettersOf(value as object) : [])]),
]

function collect(value: unknown, exclude: ReadonlySet<unknown>, getters: boolean): Props {
  const record = Object.create(null) as Record<string, unknown>
  for (const key of getters ? keysOf(value, true) : Object.keys(value as object)) {
    if (key.startsWith('$') || exclude.has(key)) continue
    const property = (value as Props)[key]
    if (typeof property !== 'function') record[key] = property
  }
  return record
}

function sameCollected(a: Props, b: Props): boolean {
  const keys = Object.keys(a)
  if (keys.length !== Object.keys(b).length) return false
  for (const key of keys) {
    const descends = isObject(a[key]) && isObject(b[key])
    if (!hasKey(b, key) || !(descends || sameValueZero(a[key], b[key]))) return false
  }
  for (const key of keys) if (!equals(a[key], b[key])) return false
  return true
}

function compareCollected(a: Props, b: Props): Ordering {
  const left = Object.keys(a).sort()
  // Values with other fields go by the names alone.
  let order = compareArrays(left, Object.keys(b).sort())
  for (let i = 0; order === 0 && i < left.length; i++) {
    const key = left[i]!
    try {
      order = compare(a[key], b[key])
    } catch (error) {
      throw blame(error, 'allFields', () => `field ${JSON.stringify(key)}`)
    }
  }
  return order
}

/** The names of the automatic fields that an explicit one replaces. */
export const replacedBy = (field: FieldData): (string | undefined)[] =>
  field.automatic ? [] : [field.name, pathOf(field.get)]

/** All automatic fields of a list become one field, whose value is a record of them. */
function bind(fields: readonly FieldData[]): readonly FieldData[] {
  const all = fields.flatMap(field => field.automatic ?? [])
  const exclude = new Set([...all.flatMap(one => one.exclude), ...fields.flatMap(replacedBy)])
  const getters = all.some(one => one.getters)
  const first = fields.find(field => field.automatic)!
  const operations = {
    equals: sameCollected,
    hash: hashRecord,
    compare: compareCollected,
  }
  const bound = withOptions(first, {
    get: (value: unknown) => collect(value, exclude, getters),
    using: own(operations, { kind: 'automatic' }),
    automatic: { ...first.automatic, getters },
  })
  return fields.flatMap(field => (field === first ? bound : field.automatic ? [] : field))
}

/**
 * Every own enumerable property that is not a function and whose name does not start with `$`.
 * An explicit field of the same name replaces the automatic one.
 *
 * @example
 * derive<User>(allFields({ exclude: ['cache'] }), field(u => u.password, { show: false }))
 */
export function allFields<A = Untyped>(
  options: {
    readonly exclude?: readonly NoInfer<keyof A & string>[] | undefined
    /** Whether the getters of the class count too. */
    readonly getters?: boolean | undefined
  } = {},
): Field<A> {
  checkOptions('allFields', options, { exclude: NAMES, getters: BOOLEAN })
  const automatic: Automatic = {
    exclude: [...(options.exclude ?? [])],
    getters: options.getters ?? false,
    bind,
  }
  return withOptions(
    bare(value => value),
    { automatic },
  )
}
