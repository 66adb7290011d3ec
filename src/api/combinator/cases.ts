/**
 * The operations of a sum type. Values of different cases are unequal and sort by case. Within a
 * case, that case's instance decides. Each plain form is followed by its template, which is used
 * only when a tag property tells the cases apart.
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
  /** Orders the cases, and is mixed into the hash to tell them apart. */
  readonly sortKey: string
  readonly operations: Relations
  /** Returns the part of a value that `operations` apply to. */
  readonly unwrap: (value: Untyped) => unknown
}

export type CaseOf = (value: unknown) => Case

/** The cases in sort order, indexed by the value of the tag property `key`. */
export interface Tags {
  readonly key: string
  readonly cases: ReadonlyMap<string, Case>
}

/**
 * Returns one operation for each case. Only that of the sample's own case is specialized for the
 * sample.
 */
function operationsByCase<Name extends keyof Relations>(
  { key, cases }: Tags,
  ability: Name,
  sample: unknown,
): Relations[Name][] {
  const sampleCase = cases.get((sample as Props)[key] as string)
  return [...cases.values()].map(it =>
    compiledFor(it.operations[ability], it === sampleCase ? it.unwrap(sample) : undefined),
  )
}

/**
 * A template handles only values of the same case. It calls the plain form for two different cases,
 * for a tag that is not a string, and for an unknown tag.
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
  const runs = operationsByCase(tags, 'equals', sample)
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
    { ...scopeOf(tags, plain), ...numbered('run', operationsByCase(tags, 'hash', sample)), mix },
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
  const runs = operationsByCase(tags, 'compare', sample)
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
