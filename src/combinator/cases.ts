/**
 * A sum type. Values of different cases are unequal and sort by case. Within a case, its instance
 * decides. Each plain form is followed by its template, which is for cases that a tag tells apart.
 */
import { compile, forEach, numbered } from '../compile/compile.js'
import { compiledFor, type Operation } from '../compile/tiered.js'
import { hashString, mix } from '../internal/mix.js'
import type { Props } from '../internal/objects.js'
import {
  type Comparer,
  type Equality,
  type Hashing,
  natural,
  type Relations,
  type Untyped,
} from '../typeclass/instances.js'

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

/**
 * `code` returns for values of one case. The rest is left to the plain form: two different cases, a
 * tag that is no string, and a wrong one.
 */
function compileByTag<F>(
  { key, cases }: Tags,
  ability: 'equals' | 'hash' | 'compare',
  plain: F,
  sample: unknown,
  code: (it: Case, i: number) => string,
): F {
  const all = [...cases.values()]
  const inHand = cases.get((sample as Props)[key] as string)
  const runOf = (it: Case): Operation =>
    compiledFor<Operation>(it.operations[ability], it === inHand ? it.unwrap(sample) : undefined)
  return compile(
    ability === 'hash' ? 'a, walk' : 'a, b, walk',
    {
      key,
      plain,
      mix,
      ...numbered('tag', [...cases.keys()]),
      ...numbered(
        'unwrap',
        all.map(it => it.unwrap),
      ),
      ...numbered('run', all.map(runOf)),
    },
    `
    const tag = typeof a === 'object' ? a?.[key] : undefined
    ${forEach(all, code)}
    return plain(${ability === 'hash' ? 'a' : 'a, b'}, walk)`,
  )
}

const bothHaveTag = (i: number): string =>
  `tag === tag${i} && typeof b === 'object' && b?.[key] === tag${i}`

export const choiceEquals =
  (caseOf: CaseOf): Equality =>
  (a, b, walk = undefined) => {
    const it = caseOf(a)
    return it === caseOf(b) && it.operations.equals(it.unwrap(a), it.unwrap(b), walk)
  }

export const compileChoiceEquals = (tags: Tags, plain: Equality, sample: unknown): Equality =>
  compileByTag(
    tags,
    'equals',
    plain,
    sample,
    (_, i) => `
    if (${bothHaveTag(i)}) return run${i}(unwrap${i}(a), unwrap${i}(b), walk)`,
  )

export const choiceHash =
  (caseOf: CaseOf): Hashing =>
  (a, walk = undefined) => {
    const it = caseOf(a)
    return mix(hashString(it.sortKey), it.operations.hash(it.unwrap(a), walk))
  }

export const compileChoiceHash = (tags: Tags, plain: Hashing, sample: unknown): Hashing =>
  compileByTag(
    tags,
    'hash',
    plain,
    sample,
    (it, i) => `
    if (tag === tag${i}) return mix(${hashString(it.sortKey)}, run${i}(unwrap${i}(a), walk))`,
  )

export const choiceCompare =
  (caseOf: CaseOf): Comparer =>
  (a, b) => {
    const it = caseOf(a)
    return (
      natural(it.sortKey, caseOf(b).sortKey) || it.operations.compare(it.unwrap(a), it.unwrap(b))
    )
  }

export const compileChoiceCompare = (tags: Tags, plain: Comparer, sample: unknown): Comparer =>
  compileByTag(
    tags,
    'compare',
    plain,
    sample,
    (_, i) => `
    if (${bothHaveTag(i)}) return run${i}(unwrap${i}(a), unwrap${i}(b))`,
  )
