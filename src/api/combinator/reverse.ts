import { compileCompare } from '../../core/compile/compile.js'
import { compiledFor, tiered } from '../../core/compile/tiered.js'
import type { AnyInstance, Comparer, Having, ValueOf } from '../../core/typeclass/instances.js'
import { combine, operationsOf, wrapperOf } from './combine.js'

/**
 * Reverses an order completely, including the position of nulls. It keeps every other ability.
 *
 * @example
 * import { ignoreCase, reverse, sort } from 'eqby'
 *
 * sort(reverse(ignoreCase))(['a', 'B']) // => ['B', 'a']
 */
/* @__NO_SIDE_EFFECTS__ */
export function reverse<I extends AnyInstance>(instance: I): Having<keyof I, ValueOf<I>> {
  const operations = operationsOf('reverse', instance)
  const { compare } = operations
  const reversed = tiered<Comparer>(
    (a, b) => compare(b, a),
    a => compileCompare({ compare: compiledFor(compare, a) }, 'return compare(b, a)'),
  )
  return combine(wrapperOf({ item: instance }, 'reversed'), { ...operations, compare: reversed })
}
