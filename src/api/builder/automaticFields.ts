/**
 * The operations over the fields that `allFields()` finds in each object. They start in plain form,
 * and are specialized for an object's keys once they are hot.
 */
import { compile, forEach, numbered } from '../../core/compile/compile.js'
import type { Operation } from '../../core/compile/tiered.js'
import { listEquals } from '../../core/equality/listEquals.js'
import { fieldHash } from '../../core/equality/listHash.js'
import { hashRecord } from '../../core/equality/record.js'
import { EQUALS, HASH } from '../../core/equality/templates.js'
import { fieldForKey, type FieldData, type Fields } from '../../core/field/data.js'
import { MOST_KEYS } from '../../core/field/layout.js'
import { specializing } from '../../core/field/guarded.js'
import { slotFor, type Templates } from '../../core/field/specialize.js'
import { ownValueOf, type Props } from '../../core/internal/objects.js'
import { attempt } from '../../core/internal/refusal.js'
import { EXPECT_KEYS, type Guard } from '../../core/kind/guards.js'
import { keysOf } from '../../core/kind/keys.js'
import { compareArrays } from '../../core/order/array.js'
import { compareFields } from '../../core/order/list.js'
import { STRUCTURAL_ORDER } from '../../core/order/structural.js'
import { COMPARE } from '../../core/order/templates.js'
import type {
  Comparer,
  Equality,
  Hashing,
  Ordering,
  Relations,
} from '../../core/typeclass/instances.js'
import { countSteps } from '../../core/walk/context.js'

/** Describes which properties become automatic fields, and with which options. */
export interface PropertySelector {
  /** The options of each field. */
  readonly options: FieldData
  readonly getters: boolean
  /**
   * Whether to include a key. A property is still left out if the `typeof` its value is `skips`.
   */
  readonly takes: (key: string) => boolean
  readonly skips: 'function' | 'undefined'
}

function collect({ takes, skips, getters }: PropertySelector, value: unknown): Props {
  const record = Object.create(null) as Record<string, unknown>
  for (const key of keysOf(value, { getters })) {
    countSteps(1)
    if (!takes(key)) continue
    const property = (value as Props)[key]
    if (typeof property !== skips) record[key] = property
  }
  return record
}

function namesIn({ takes, skips, getters }: PropertySelector, value: unknown): string[] {
  const keys = keysOf(value, { getters })
  countSteps(keys.length)
  return keys.filter(key => takes(key) && typeof (value as Props)[key] !== skips)
}

/**
 * A getter that throws still gets a column, so that the other columns can be searched for secrets.
 */
export const columnNamesIn = (
  { takes, skips, getters }: PropertySelector,
  value: unknown,
): string[] =>
  keysOf(value, { getters }).filter(
    key => takes(key) && attempt(() => typeof (value as Props)[key]) !== skips,
  )

const fieldFor = ({ options }: PropertySelector, name: string): FieldData => ({
  ...fieldForKey(name),
  using: options.using,
  name,
})

/**
 * Returns a function that finds the fields of two values, sorted by name. If the values have
 * different names, it returns the order of the two lists of names instead. The last fields are
 * cached, because values of one type have the same names.
 */
function commonFieldsBy(finder: PropertySelector): (a: unknown, b: unknown) => Fields | Ordering {
  let cached = { names: [] as string[], fields: [] as Fields }
  const matchCached = (names: string[]): boolean =>
    names.length === cached.names.length && names.every((name, i) => name === cached.names[i])
  return (a, b) => {
    const names = namesIn(finder, a)
    const others = namesIn(finder, b)
    if (matchCached(names) && matchCached(others)) return cached.fields
    const sorted = [...names].sort()
    const order = compareArrays(sorted, others.sort(), STRUCTURAL_ORDER)
    if (order !== 0) return order
    cached = { names, fields: sorted.map(name => fieldFor(finder, name)) }
    return cached.fields
  }
}

/**
 * Compiles the guard for an object with these keys. Among the `taken` keys, exactly the `skipped`
 * ones must hold a value of this `type`.
 */
function compileHasKeys(
  keys: readonly string[],
  taken: readonly string[],
  skipped: readonly string[],
  type: PropertySelector['skips'],
): Guard {
  const expectType = (key: string, i: number): string => `
    if (typeof value[key${i}] ${skipped.includes(key) ? '!==' : '==='} '${type}') return false`
  return compile(
    'value',
    { keys, ...numbered('key', taken) },
    `
    if (typeof value !== 'object' || value === null) return false
    ${EXPECT_KEYS}
    ${forEach(taken, expectType)}
    return true`,
  )
}

function specializingByKeys<F extends Operation>(
  finder: PropertySelector,
  templates: Templates<F>,
  plain: F,
): F {
  if (finder.getters) return plain
  return specializing(templates.arity, plain, (sample, guarded) => {
    const keys = Object.keys(sample as object)
    if (keys.length > MOST_KEYS) return plain
    const valueOf = (key: string): unknown => ownValueOf(sample as object, key)
    const taken = keys.filter(finder.takes)
    const skipped = taken.filter(key => typeof valueOf(key) === finder.skips)
    const slots = taken
      .filter(key => !skipped.includes(key))
      .map(key => slotFor(templates, fieldFor(finder, key), valueOf(key)))
    return guarded(
      compileHasKeys(keys, taken, skipped, finder.skips),
      templates.record(slots, plain),
    )
  })
}

export function automaticOperations(finder: PropertySelector): Relations {
  const commonFields = commonFieldsBy(finder)
  const equals: Equality = (a, b, walk) => {
    const fields = commonFields(a, b)
    return typeof fields !== 'number' && listEquals(fields)(a, b, walk)
  }
  const item = { hash: fieldHash(finder.options) }
  const compare: Comparer = (a, b) => {
    const fields = commonFields(a, b)
    return typeof fields === 'number' ? fields : compareFields(fields, 'allFields', a, b)
  }
  return {
    equals: specializingByKeys(finder, EQUALS, equals),
    hash: specializingByKeys<Hashing>(finder, HASH, (a, walk) =>
      hashRecord(collect(finder, a), walk, item),
    ),
    compare: specializingByKeys(finder, COMPARE, compare),
  }
}
