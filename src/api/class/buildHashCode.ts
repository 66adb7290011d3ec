// Shaped for the JIT: fastPath.ts explains the unusual form of this code.
/* eslint-disable prefer-rest-params, prefer-spread, @typescript-eslint/no-unsafe-call */
import { hashFields } from '../../core/equality/listHash.js'
import type { HashField, HashFieldHint } from '../../core/field/types.js'
import { LIST_END, LIST_START, mix } from '../../core/internal/mix.js'
import type { Untyped } from '../../core/typeclass/instances.js'
import { hashOfPart as hashOf } from './nestedValues.js'
import { checkedFields } from './checkedFields.js'
import { hasOther } from './fastPath.js'

/**
 * The body of a `hashCode` method. List the fields that `equals` lists, or fewer.
 *
 * @example
 * import { buildHashCode } from 'eqby'
 *
 * class Size {
 *   constructor(readonly n: number) {}
 *   hashCode(): number { return buildHashCode(this, s => s.n) }
 * }
 * new Size(1).hashCode() === new Size(1).hashCode() // => true
 */
export function buildHashCode<A extends object>(
  self: A,
  ...fields: HashField<NoInfer<A>, HashFieldHint>[]
): number
export function buildHashCode(
  a: object,
  f0: Untyped,
  f1: Untyped,
  f2: Untyped,
  f3: Untyped,
  f4: Untyped,
  f5: Untyped,
): number {
  if (typeof f0 !== 'function' || hasOther(arguments.length, f1, f2, f3, f4, f5))
    return byAnyFields.apply(undefined, arguments as never)
  let hash = mix(LIST_START, hashOf(f0(a)))
  if (f1) hash = mix(hash, hashOf(f1(a)))
  if (f2) hash = mix(hash, hashOf(f2(a)))
  if (f3) hash = mix(hash, hashOf(f3(a)))
  if (f4) hash = mix(hash, hashOf(f4(a)))
  if (f5) hash = mix(hash, hashOf(f5(a)))
  return mix(hash, LIST_END)
}

const byAnyFields = (self: object, ...fields: unknown[]): number =>
  hashFields(checkedFields('buildHashCode', fields, 'hash'), self)
