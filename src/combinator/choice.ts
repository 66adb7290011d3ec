import { type Instance, natural, type Operations, type Untyped } from '../typeclass/instances.js'
import { hashString, mix } from '../typeclass/mix.js'
import { combine, operationsOf } from './combine.js'

/** One of the cases of a sum type. */
export interface Case {
  /** Orders the cases, and tells them apart in a hash. */
  readonly rank: string
  readonly instance: Instance
  readonly operations: Operations
  /** The part of a value that the instance is for. */
  readonly unwrap: (value: Untyped) => unknown
  readonly label: (text: string) => string
}

export function caseFor(
  where: string,
  positions: readonly number[],
  instance: unknown,
  { what, unwrap = value => value, label = text => text }: Partial<Case & { what: string }> = {},
): Case {
  const operations = operationsOf(where, instance, what)
  const rank = String.fromCharCode(...positions)
  return { rank, instance: instance as Instance, operations, unwrap, label }
}

/** Values of different cases are unequal and sort by case. Within a case, its instance decides. */
export const choice = (parts: readonly unknown[], caseOf: (value: unknown) => Case): never =>
  combine(
    parts,
    {
      equals(a, b, pending = undefined) {
        const it = caseOf(a)
        return it === caseOf(b) && it.operations.equals(it.unwrap(a), it.unwrap(b), pending)
      },
      hash(a) {
        const it = caseOf(a)
        return mix(hashString(it.rank), it.operations.hash(it.unwrap(a)))
      },
      compare(a, b) {
        const it = caseOf(a)
        return natural(it.rank, caseOf(b).rank) || it.operations.compare(it.unwrap(a), it.unwrap(b))
      },
      show(a) {
        const it = caseOf(a)
        return it.label(it.operations.show(it.unwrap(a)))
      },
    },
    {
      kind: 'choice',
      caseOf,
      resolve(a) {
        const it = caseOf(a)
        return [it.instance, it.unwrap(a)]
      },
    },
  )
