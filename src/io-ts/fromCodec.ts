import type { Eq } from 'fp-ts/lib/Eq.js'
import type * as t from 'io-ts'
import { operationsOf } from '../api/combinator/combine.js'
import { can, check, checkOptions, listOfOverrides } from '../core/internal/check.js'
import { showOf } from '../core/print/list.js'
import { shapeOf, withShape } from '../core/shape/Shape.js'
import type { Derived, Instance } from '../core/typeclass/instances.js'
import { CODEC, type Codec } from './codec.js'
import { Interpreter } from './Interpreter.js'

/**
 * Returns a copy of an instance with all four operations. If it has no `hash`, the hash is a constant,
 * because no other hash is sure to agree with its `equals`.
 */
export function withAllOperations(where: string, instance: Instance): Derived<unknown> {
  const operations = operationsOf(where, instance)
  const hash = can(instance, 'hash') ? operations.hash : () => 0
  const shape = shapeOf(instance) ?? { type: 'all', items: [instance] }
  return withShape({ ...operations, hash, show: showOf(instance) }, shape)
}

type Overrides<Codecs extends readonly t.Any[]> = {
  readonly [K in keyof Codecs]: readonly [
    codec: Codecs[K],
    instance: NoInfer<Eq<t.TypeOf<Codecs[K]>>>,
  ]
}

/**
 * Returns an `Eq`, `Hash`, `Ord` and `Show` for the decoded type of a codec. Undeclared properties are
 * ignored. `overrides` lists instances to use wherever certain codecs occur.
 *
 * @example
 * import { ignoreCase } from 'eqby'
 * import { fromCodec } from 'eqby/io-ts'
 * import * as t from 'io-ts'
 *
 * const user = fromCodec(t.type({ name: t.string }), { overrides: [[t.string, ignoreCase]] })
 * user.equals({ name: 'Ada' }, { name: 'ADA' }) // => true
 */
export function fromCodec<C extends t.Any, const Codecs extends readonly t.Any[] = []>(
  codec: C,
  options: { readonly overrides?: Overrides<Codecs> | undefined } = {},
): Derived<t.TypeOf<C>> {
  check('fromCodec', 'the first argument', codec, CODEC)
  checkOptions('fromCodec', options, { overrides: listOfOverrides('codec', CODEC) })
  const pairs = (options.overrides ?? []) as unknown as readonly [Codec, Instance][]
  const overrides = new Map(
    pairs.map(([key, instance]) => [key, withAllOperations('fromCodec', instance)]),
  )
  return new Interpreter('fromCodec', key => overrides.get(key)).instanceOf([
    codec as unknown as Codec,
  ])
}
