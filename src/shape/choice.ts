/**
 * A sum type. Values of different cases are unequal and sort by case. Within a case, its instance
 * decides. Each plain form is followed by its template, which is for cases that a tag tells apart.
 */
import {
  type Comparer,
  type Equality,
  type Hashing,
  natural,
  type Operations,
  type Untyped,
} from '../typeclass/instances.js'
import { hashString, mix } from '../typeclass/mix.js'
import { compile, forEach, numbered } from './compile.js'

export interface Case {
  /** Orders the cases, and tells them apart in a hash. */
  readonly rank: string
  readonly operations: Operations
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
  code: (it: Case, i: number) => string,
): F {
  const all = [...cases.values()]
  return compile(
    'a, b, pending',
    {
      key,
      plain,
      mix,
      ...numbered('tag', [...cases.keys()]),
      ...numbered(
        'unwrap',
        all.map(it => it.unwrap),
      ),
      ...numbered(
        'run',
        all.map(it => it.operations[ability]),
      ),
    },
    `
    const tag = typeof a === 'object' ? a?.[key] : undefined
    ${forEach(all, code)}
    return plain(a, b, pending)`,
  )
}

const bothHaveTag = (i: number): string =>
  `tag === tag${i} && typeof b === 'object' && b?.[key] === tag${i}`

export const choiceEquals =
  (caseOf: CaseOf): Equality =>
  (a, b, pending = undefined) => {
    const it = caseOf(a)
    return it === caseOf(b) && it.operations.equals(it.unwrap(a), it.unwrap(b), pending)
  }

export const compileChoiceEquals = (tags: Tags, plain: Equality): Equality =>
  compileByTag(
    tags,
    'equals',
    plain,
    (_, i) => `
    if (${bothHaveTag(i)}) return run${i}(unwrap${i}(a), unwrap${i}(b), pending)`,
  )

export const choiceHash =
  (caseOf: CaseOf): Hashing =>
  a => {
    const it = caseOf(a)
    return mix(hashString(it.rank), it.operations.hash(it.unwrap(a)))
  }

export const compileChoiceHash = (tags: Tags, plain: Hashing): Hashing =>
  compileByTag(
    tags,
    'hash',
    plain,
    (it, i) => `
    if (tag === tag${i}) return mix(${hashString(it.rank)}, run${i}(unwrap${i}(a)))`,
  )

export const choiceCompare =
  (caseOf: CaseOf): Comparer =>
  (a, b) => {
    const it = caseOf(a)
    return natural(it.rank, caseOf(b).rank) || it.operations.compare(it.unwrap(a), it.unwrap(b))
  }

export const compileChoiceCompare = (tags: Tags, plain: Comparer): Comparer =>
  compileByTag(
    tags,
    'compare',
    plain,
    (_, i) => `
    if (${bothHaveTag(i)}) return run${i}(unwrap${i}(a), unwrap${i}(b))`,
  )
