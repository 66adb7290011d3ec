/** The fields that `allFields()` finds in each object: plain, and compiled for the keys that it learns. */
import { compile, forEach, numbered } from '../../core/compile/compile.js'
import type { Operation } from '../../core/compile/tiered.js'
import { listEquals } from '../../core/equality/listEquals.js'
import { fieldHash } from '../../core/equality/listHash.js'
import { hashRecord } from '../../core/equality/record.js'
import { EQUALS, HASH } from '../../core/equality/templates.js'
import { byKey, type FieldData, type Fields } from '../../core/field/data.js'
import { MOST_KEYS } from '../../core/field/layout.js'
import { specializing, slotFor, type Templates } from '../../core/field/specialize.js'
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

/** What all the automatic fields of a list have in common. */
export interface Finder {
  /** The options of each field. */
  readonly options: FieldData
  readonly getters: boolean
  /** Whether a property counts, provided that its value is not of the type that it `skips`. */
  readonly takes: (key: string) => boolean
  readonly skips: 'function' | 'undefined'
}

function collect({ takes, skips, getters }: Finder, value: unknown): Props {
  const record = Object.create(null) as Record<string, unknown>
  for (const key of keysOf(value, { getters })) {
    countSteps(1)
    if (!takes(key)) continue
    const property = (value as Props)[key]
    if (typeof property !== skips) record[key] = property
  }
  return record
}

function namesIn({ takes, skips, getters }: Finder, value: unknown): string[] {
  const keys = keysOf(value, { getters })
  countSteps(keys.length)
  return keys.filter(key => takes(key) && typeof (value as Props)[key] !== skips)
}

/** A getter that throws keeps its column, so the other columns can still be searched for secrets. */
export const columnNamesIn = ({ takes, skips, getters }: Finder, value: unknown): string[] =>
  keysOf(value, { getters }).filter(
    key => takes(key) && attempt(() => typeof (value as Props)[key]) !== skips,
  )

const fieldFor = ({ options }: Finder, name: string): FieldData => ({
  ...byKey(name),
  using: options.using,
  name,
})

/**
 * Gives the fields of two values in the order of their names, or else the order of those names.
 * It keeps the last fields that it made, since values of one type have the same names.
 */
function commonFieldsBy(finder: Finder): (a: unknown, b: unknown) => Fields | Ordering {
  let last = { names: [] as string[], fields: [] as Fields }
  const areLast = (names: string[]): boolean =>
    names.length === last.names.length && names.every((name, i) => name === last.names[i])
  return (a, b) => {
    const names = namesIn(finder, a)
    const others = namesIn(finder, b)
    if (areLast(names) && areLast(others)) return last.fields
    const sorted = [...names].sort()
    const order = compareArrays(sorted, others.sort(), STRUCTURAL_ORDER)
    if (order !== 0) return order
    last = { names, fields: sorted.map(name => fieldFor(finder, name)) }
    return last.fields
  }
}

/** The guard for an object with these keys, of which just the `skipped` are of that `type`. */
function compileHasKeys(
  keys: readonly string[],
  taken: readonly string[],
  skipped: readonly string[],
  type: Finder['skips'],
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

function learningKeys<F extends Operation>(finder: Finder, templates: Templates<F>, plain: F): F {
  if (finder.getters) return plain
  return specializing(templates.arity, plain, (sample, behind) => {
    const keys = Object.keys(sample as object)
    if (keys.length > MOST_KEYS) return plain
    const valueOf = (key: string): unknown => ownValueOf(sample as object, key)
    const taken = keys.filter(finder.takes)
    const skipped = taken.filter(key => typeof valueOf(key) === finder.skips)
    const slots = taken
      .filter(key => !skipped.includes(key))
      .map(key => slotFor(templates, fieldFor(finder, key), valueOf(key)))
    return behind(
      compileHasKeys(keys, taken, skipped, finder.skips),
      templates.record(slots, plain),
    )
  })
}

export function automaticOperations(finder: Finder): Relations {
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
    equals: learningKeys(finder, EQUALS, equals),
    hash: learningKeys<Hashing>(finder, HASH, (a, walk) =>
      hashRecord(collect(finder, a), walk, item),
    ),
    compare: learningKeys(finder, COMPARE, compare),
  }
}
