import { type Operation, tiered } from '../compile/tiered.js'
import type { Instance } from '../typeclass/instances.js'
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
import { combine, handingOn, operationsOf } from './combine.js'

/** A case of a sum type, with what reports and printing need. */
export interface Variant extends Case {
  readonly instance: Instance
  readonly label: (text: string) => string
}

export function caseFor(
  where: string,
  positions: readonly number[],
  instance: unknown,
  {
    what,
    unwrap = (value: unknown) => value,
    label = text => text,
  }: Partial<Variant & { what: string }> = {},
): Variant {
  const operations = operationsOf(where, instance, what)
  const sortKey = String.fromCharCode(...positions)
  return { sortKey, instance: instance as Instance, operations, unwrap, label }
}

/** The instance for a sum type. With `tags`, it is compiled once hot. */
export function choice(
  parts: readonly unknown[],
  caseOf: (value: unknown) => Variant,
  tags?: Tags,
): never {
  const whenHot = <F extends Operation>(
    plain: F,
    compile: (tags: Tags, plain: F, sample: unknown) => F,
  ): F => (tags ? tiered(plain, sample => compile(tags, plain, sample)) : plain)
  return combine(
    parts,
    {
      equals: whenHot(choiceEquals(caseOf), compileChoiceEquals),
      hash: whenHot(choiceHash(caseOf), compileChoiceHash),
      compare: whenHot(choiceCompare(caseOf), compileChoiceCompare),
      show(a) {
        const it = caseOf(a)
        return it.label(it.operations.show(it.unwrap(a)))
      },
    },
    handingOn(a => [caseOf(a).instance, caseOf(a).unwrap(a)], caseOf),
  )
}
