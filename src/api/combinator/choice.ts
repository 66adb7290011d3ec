import { type Operation, tiered } from '../../core/compile/tiered.js'
import type { Props } from '../../core/internal/objects.js'
import type { Inner, Wrapper } from '../../core/shape/Shape.js'
import type { Instance } from '../../core/typeclass/instances.js'
import {
  type Case,
  choiceCompare,
  choiceEquals,
  choiceHash,
  compileChoiceCompare,
  compileChoiceEquals,
  compileChoiceHash,
  type Tags,
} from './cases.js'
import { combine, operationsOf } from './combine.js'

/** A case of a sum type. */
export interface Variant extends Case, Inner {}

/** Builds a case. Cases sort by their `positions`, which are compared lexicographically. */
export function caseFor(
  where: string,
  positions: readonly number[],
  inner: Inner,
  what?: string,
): Variant {
  const { item, at = value => value } = inner
  return {
    ...inner,
    sortKey: String.fromCharCode(...positions),
    operations: operationsOf(where, item, what),
    unwrap: typeof at === 'string' ? (value: Props) => value[at] : at,
  }
}

/**
 * Builds the instance for a sum type. If `tags` is given, its operations are compiled once they are
 * hot.
 */
export function choice(
  items: readonly Instance[],
  caseOf: (value: unknown) => Variant,
  role?: Wrapper['role'],
  tags?: Tags,
): never {
  const whenHot = <F extends Operation>(
    plain: F,
    compile: (tags: Tags, plain: F, sample: unknown) => F,
  ): F => (tags ? tiered(plain, sample => compile(tags, plain, sample)) : plain)
  return combine(
    { type: 'wrapper', items: () => items, innerOf: caseOf, role },
    {
      equals: whenHot(choiceEquals(caseOf), compileChoiceEquals),
      hash: whenHot(choiceHash(caseOf), compileChoiceHash),
      compare: whenHot(choiceCompare(caseOf), compileChoiceCompare),
    },
  )
}
