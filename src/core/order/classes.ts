/** The templates of order for objects of one class. */
import { compileCompare } from '../compile/compile.js'
import { compiledFor } from '../compile/tiered.js'
import { EQUALS } from '../equality/templates.js'
import { type Attempt, specializingByValue } from '../field/specialize.js'
import type { Props } from '../internal/objects.js'
import { type Comparer, sign } from '../typeclass/instances.js'
import { callDirectly, COMPARISONS } from '../walk/direct.js'
import { STRUCTURAL_ORDER } from './structural.js'

const general = STRUCTURAL_ORDER.compare

/**
 * Compiles the order for a class with no `equals`. It uses `byProperties` only if neither object
 * has one of the ordering methods that `ownOrder.ts` looks for.
 */
export function compileInstanceCompare(byProperties: Comparer): Comparer {
  const hasMethod = (it: 'a' | 'b'): string =>
    `${it}.compareTo || ${it}.cmp || ${it}.comparedTo || ${it}.compare || ${it}.valueOf !== valueOf`
  return compileCompare(
    // eslint-disable-next-line @typescript-eslint/unbound-method
    { byProperties, general, valueOf: Object.prototype.valueOf },
    `return ${hasMethod('a')} || ${hasMethod('b')} ? general(a, b) : byProperties(a, b)`,
  )
}

/**
 * Compiles a call of the objects' own `compareTo`. If that returns 0 for unequal objects, the
 * result is `undefined`, which leaves the pair to the general order and its error.
 */
export function compileMethodCompare(sample: Props): Attempt<Comparer> | undefined {
  if (typeof sample.compareTo !== 'function') return undefined
  const equals = compiledFor(specializingByValue(EQUALS), sample)
  const run = compileCompare(
    { sign, equals },
    'return sign(a.compareTo(b)) || (equals(a, b) ? 0 : undefined)',
  )
  return (a, b) => (a === b ? 0 : callDirectly(COMPARISONS, run, a, b))
}
