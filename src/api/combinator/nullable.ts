import { compiledFor, tiered } from '../../core/compile/tiered.js'
import {
  compileEqualsOrNull,
  compileHashOrNull,
  equalsOrNull,
  hashOrNull,
} from '../../core/equality/nullable.js'
import { compareOrNull, compileCompareOrNull } from '../../core/order/nullable.js'
import { type Inner, withShape } from '../../core/shape/Shape.js'
import type { AnyInstance, Having, ValueOf } from '../../core/typeclass/instances.js'
import { combine, operationsOf, wrapperOf } from './combine.js'

/** Prints `null` and `undefined`. It is never used to compare them. */
const NULL: Inner = { item: /* @__PURE__ */ withShape({ show: String }, { type: 'leaf' }) }

/**
 * Extends an instance to `null` and `undefined`, which sort last and are not equal to each other.
 *
 * @example
 * import { ignoreCase, nullable } from 'eqby'
 *
 * nullable(ignoreCase).compare(null, 'a') // => 1
 */
/* @__NO_SIDE_EFFECTS__ */
export function nullable<I extends AnyInstance>(
  instance: I,
): Having<keyof I, ValueOf<I> | null | undefined> {
  const { equals, hash, compare } = operationsOf('nullable', instance)
  const inner = { item: instance }
  return combine(
    { ...wrapperOf(inner, 'nullable'), innerOf: a => (a == null ? NULL : inner) },
    {
      equals: tiered(equalsOrNull(equals), a => compileEqualsOrNull(compiledFor(equals, a))),
      hash: tiered(hashOrNull(hash), a => compileHashOrNull(compiledFor(hash, a))),
      compare: tiered(compareOrNull(compare), a => compileCompareOrNull(compiledFor(compare, a))),
    },
  )
}
