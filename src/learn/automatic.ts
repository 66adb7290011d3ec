/** The fields that `allFields()` finds in each object: plain, and compiled for the keys that it learns. */
import { keysOf } from '../field/columns.js'
import type { FieldData, Fields } from '../field/data.js'
import { compareFields } from '../field/listCompare.js'
import { listEquals } from '../field/listEquals.js'
import { fieldHash } from '../field/listHash.js'
import { compareArrays } from '../shape/array.js'
import { compile, forEach, numbered } from '../shape/compile.js'
import { hashRecord } from '../shape/record.js'
import { type Operation, tiered } from '../shape/tiered.js'
import { STRUCTURAL } from '../structural/rules.js'
import type { Comparer, Equality, Hashing, Ordering, Relations } from '../typeclass/instances.js'
import { isObject, peek, type Props } from '../typeclass/objects.js'
import { EXPECT_KEYS, type Guard } from './guards.js'
import { byKey, type Learner, observing, partFor } from './learn.js'
import { COMPARE, EQUALS, HASH } from './learners.js'
import { type Layout, layoutFor, type Seen } from './Seen.js'

/** What all the automatic fields of a list have in common. */
export interface Finder {
  /** The options of each field. */
  readonly options: FieldData
  readonly getters: boolean
  /** Whether a property counts, provided that it holds no function. */
  readonly takes: (key: string) => boolean
}

function collect({ takes, getters }: Finder, value: unknown): Props {
  const record = Object.create(null) as Record<string, unknown>
  for (const key of keysOf(value, getters)) {
    if (!takes(key)) continue
    const property = (value as Props)[key]
    if (typeof property !== 'function') record[key] = property
  }
  return record
}

export const namesIn = (finder: Finder, value: unknown): string[] =>
  Object.keys(collect(finder, value))

const fieldFor = ({ options }: Finder, name: string): FieldData => ({
  ...byKey(name),
  using: options.using,
  name,
})

/** The fields of two values in the order of their names, or else the order of those names. */
function commonFields(finder: Finder, a: unknown, b: unknown): Fields | Ordering {
  const names = namesIn(finder, a).sort()
  return (
    compareArrays(names, namesIn(finder, b).sort(), STRUCTURAL) ||
    names.map(name => fieldFor(finder, name))
  )
}

/** The guard for an object with these keys, of which just the `methods` hold functions. */
function compileHasKeys(
  keys: readonly string[],
  taken: readonly string[],
  methods: readonly string[],
): Guard {
  const expectType = (key: string, i: number): string => `
    if (typeof value[key${i}] ${methods.includes(key) ? '!==' : '==='} 'function') return false`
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

function learningKeys<F extends Operation>(finder: Finder, learner: Learner<F>, plain: F): F {
  if (finder.getters) return plain
  const layouts: Layout[] = []
  function observe(value: unknown): void {
    const layout = isObject(value) ? layoutFor(layouts, Object.keys(value)) : undefined
    layout?.keys.forEach(
      (key, i) => finder.takes(key) && layout.values[i]!.observe(peek(value as object, key)),
    )
  }
  function behindGuard(otherwise: F, { keys, values }: Layout): F {
    const seenIn = (key: string): Seen => values[keys.indexOf(key)]!
    const taken = keys.filter(finder.takes)
    const methods = taken.filter(key => seenIn(key).types.has('function'))
    const parts = taken
      .filter(key => !methods.includes(key))
      .map(key => partFor(learner, fieldFor(finder, key), seenIn(key)))
    return learner.guarded(
      compileHasKeys(keys, taken, methods),
      learner.record(parts, plain),
      otherwise,
    )
  }
  return tiered(plain, () => ({
    watching: observing({ observe }, plain),
    compile: () => layouts.reduceRight(behindGuard, plain),
  }))
}

export function automaticOperations(finder: Finder): Relations {
  const equals: Equality = (a, b, pending) => {
    const fields = commonFields(finder, a, b)
    return typeof fields !== 'number' && listEquals(fields)(a, b, pending)
  }
  const item = { hash: fieldHash(finder.options) }
  const compare: Comparer = (a, b) => {
    const fields = commonFields(finder, a, b)
    return typeof fields === 'number' ? fields : compareFields(fields, 'allFields', a, b)
  }
  return {
    equals: learningKeys(finder, EQUALS, equals),
    hash: learningKeys<Hashing>(finder, HASH, a => hashRecord(collect(finder, a), item)),
    compare: learningKeys(finder, COMPARE, compare),
  }
}
