/**
 * A sum type. Values of different cases are unequal and sort by case. Within a case, its instance
 * decides. Each plain form is followed by its template, which is for cases that a tag tells apart.
 */
import {
  compileCompare,
  compileHash,
  forEach,
  numbered,
  type Scope,
} from '../../core/compile/compile.js'
import { compiledFor, type Operation } from '../../core/compile/tiered.js'
import { compileTree } from '../../core/compile/tree.js'
import { hashString, mix } from '../../core/internal/mix.js'
import type { Props } from '../../core/internal/objects.js'
import {
  type Comparer,
  type Equality,
  type Hashing,
  natural,
  type Relations,
  type Untyped,
} from '../../core/typeclass/instances.js'

export interface Case {
  /** Orders the cases, and tells them apart in a hash. */
  readonly sortKey: string
  readonly operations: Relations
  /** The part of a value that the operations are for. */
  readonly unwrap: (value: Untyped) => unknown
}

export type CaseOf = (value: unknown) => Case

/** The cases in their order, by the value of the property `key`. */
export interface Tags {
  readonly key: string
  readonly cases: ReadonlyMap<string, Case>
}

/** The operation of each case, compiled as far as the sample allows. */
function runsOf<Name extends keyof Relations>(
  { key, cases }: Tags,
  ability: Name,
  sample: unknown,
): Relations[Name][] {
  const inHand = cases.get((sample as Props)[key] as string)
  return [...cases.values()].map(it =>
    compiledFor(it.operations[ability], it === inHand ? it.unwrap(sample) : undefined),
  )
}

/**
 * A template answers for values of one case. The rest is left to the plain form: two different cases,
 * a tag that is no string, and a wrong one.
 */
const scopeOf = ({ key, cases }: Tags, plain: Operation): Scope => ({
  key,
  plain,
  ...numbered('tag', [...cases.keys()]),
  ...numbered(
    'unwrap',
    [...cases.values()].map(it => it.unwrap),
  ),
})

const READ_TAG = `const tag = typeof a === 'object' ? a?.[key] : undefined`

const bothHaveTag = (i: number): string =>
  `tag === tag${i} && typeof b === 'object' && b?.[key] === tag${i}`

export const choiceEquals =
  (caseOf: CaseOf): Equality =>
  (a, b, walk = undefined) => {
    const it = caseOf(a)
    return it === caseOf(b) && it.operations.equals(it.unwrap(a), it.unwrap(b), walk)
  }

export function compileChoiceEquals(tags: Tags, plain: Equality, sample: unknown): Equality {
  const runs = runsOf(tags, 'equals', sample)
  return compileTree(scopeOf(tags, plain), site => {
    const byCase = (run: Equality, i: number): string => `
    if (${bothHaveTag(i)}) ${site.answerBy(run, `unwrap${i}(a)`, `unwrap${i}(b)`)}`
    return `
    ${READ_TAG}
    ${forEach(runs, byCase)}
    ${site.answer('plain(a, b, walk)')}`
  })
}

export const choiceHash =
  (caseOf: CaseOf): Hashing =>
  (a, walk = undefined) => {
    const it = caseOf(a)
    return mix(hashString(it.sortKey), it.operations.hash(it.unwrap(a), walk))
  }

export function compileChoiceHash(tags: Tags, plain: Hashing, sample: unknown): Hashing {
  const byCase = (it: Case, i: number): string => `
    if (tag === tag${i}) return mix(${hashString(it.sortKey)}, run${i}(unwrap${i}(a), walk))`
  return compileHash(
    { ...scopeOf(tags, plain), ...numbered('run', runsOf(tags, 'hash', sample)), mix },
    `
    ${READ_TAG}
    ${forEach([...tags.cases.values()], byCase)}
    return plain(a, walk)`,
  )
}

export const choiceCompare =
  (caseOf: CaseOf): Comparer =>
  (a, b) => {
    const it = caseOf(a)
    return (
      natural(it.sortKey, caseOf(b).sortKey) || it.operations.compare(it.unwrap(a), it.unwrap(b))
    )
  }

export function compileChoiceCompare(tags: Tags, plain: Comparer, sample: unknown): Comparer {
  const runs = runsOf(tags, 'compare', sample)
  const byCase = (_: Comparer, i: number): string => `
    if (${bothHaveTag(i)}) return run${i}(unwrap${i}(a), unwrap${i}(b))`
  return compileCompare(
    { ...scopeOf(tags, plain), ...numbered('run', runs) },
    `
    ${READ_TAG}
    ${forEach(runs, byCase)}
    return plain(a, b)`,
  )
}
