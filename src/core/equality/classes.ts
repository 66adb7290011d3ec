/** The templates of equality and hash, specialized for one class that has an `equals` method. */
import { compileEquals, compileHash } from '../compile/compile.js'
import { compileTree } from '../compile/tree.js'
import type { DeclaredClass } from '../field/declaredClass.js'
import type { Attempt } from '../field/specialize.js'
import type { Slot } from '../field/template.js'
import type { Props } from '../internal/objects.js'
import { hashIdentity } from '../internal/primitives.js'
import { classOperationsOf } from '../internal/protocol.js'
import type { Equality, Hashing } from '../typeclass/instances.js'
import { callDirectly, COMPARISONS } from '../walk/direct.js'
import { hashDirectly } from '../walk/hashing.js'
import { callHashMethod } from './effect.js'
import { compileListEquals, ranksOf } from './listEquals.js'
import { STRUCTURAL } from './structural.js'

export function compileCaseClassEquals(
  slots: Slot<Equality>[],
  { list: { fields }, recover }: DeclaredClass,
): Equality {
  const ranks = ranksOf(fields).map(rank => rank.map(field => slots[fields.indexOf(field)]!))
  const sameFields = compileListEquals(ranks, STRUCTURAL.equals)
  return compileTree(
    { recover },
    site => `
    try {
      ${site.answerBy(sameFields, 'a', 'b')}
    } catch (error) {
      return recover(error, a)
    }`,
  )
}

export function compileMethodEquals(sample: Props): Attempt<Equality> {
  const run = classOperationsOf(sample.equals)?.equals ?? compileEquals({}, 'return !!a.equals(b)')
  return (a, b, walk) => a === b || callDirectly(COMPARISONS, run, a, b, walk)
}

export function compileMethodHash({ hashCode }: Props): Attempt<Hashing> | undefined {
  if (typeof hashCode !== 'function') return undefined
  const run =
    classOperationsOf(hashCode)?.hash ??
    compileHash(
      { callHash: callHashMethod, hashCode, hashIdentity },
      'return hashIdentity(callHash(hashCode, a))',
    )
  return a => hashDirectly(run, a)
}
