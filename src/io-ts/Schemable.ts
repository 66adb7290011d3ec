import type { URIS } from 'fp-ts/HKT.js'
import * as t from 'io-ts'
import type {
  Schemable1,
  WithRefine1,
  WithUnion1,
  WithUnknownContainers1,
} from 'io-ts/lib/Schemable.js'
import type { Derived, Instance } from '../core/typeclass/instances.js'
import type { Codec } from './codec.js'
import { withAllOperations } from './fromCodec.js'
import { Interpreter } from './Interpreter.js'

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'eqby/Derived': Derived<A>
  }
}

type URI = Extract<URIS, 'eqby/Derived'>

// Each operation builds the matching codec and interprets that, so the rules are those of `fromCodec`.
const codecs = new WeakMap<object, t.Mixed>()
const foreign = new WeakMap<object, Instance>()

/** Returns the codec that an instance was made from, or a placeholder codec for any other instance. */
function codecOf(instance: object): t.Mixed {
  let codec = codecs.get(instance)
  if (codec) return codec
  codec = new t.Type('instance', t.unknown.is, t.success, t.identity)
  foreign.set(codec, withAllOperations('Schemable', instance))
  return codec
}

function instanceOf(codec: t.Mixed): never {
  const interpreter = new Interpreter('Schemable', key => foreign.get(key))
  // This makes a copy. Many codecs share the structural instance, and each needs its own key in
  // `codecs`.
  const instance = withAllOperations('Schemable', interpreter.instanceOf([codec as Codec]))
  codecs.set(instance, codec)
  return instance as never
}

const propsOf = (instances: object): t.Props =>
  Object.fromEntries(Object.entries(instances).map(([key, it]) => [key, codecOf(it as object)]))

const unionOf = (members: readonly t.Mixed[]): never =>
  instanceOf(t.union(members as [t.Mixed, t.Mixed]))

/** A sum lists its members under string keys, although the tag itself may be a number. */
const tagged = (name: string): t.Mixed => t.refinement(t.unknown, tag => String(tag) === name)

const struct = (properties: object): never => instanceOf(t.type(propsOf(properties)))

/**
 * Interprets a schema of io-ts's `Schema` module, by the rules of `fromCodec`.
 *
 * @example
 * import { Schemable } from 'eqby/io-ts'
 * import { interpreter, make } from 'io-ts/lib/Schema.js'
 *
 * const person = interpreter(Schemable)(make(S => S.struct({ name: S.string })))
 * person.equals({ name: 'Ada' }, { name: 'Ada' }) // => true
 */
export const Schemable: Schemable1<URI> &
  WithUnknownContainers1<URI> &
  WithUnion1<URI> &
  WithRefine1<URI> = {
  URI: 'eqby/Derived',
  literal: (...values) =>
    unionOf(values.map(value => (value === null ? t.null : t.literal(value)))),
  string: instanceOf(t.string),
  number: instanceOf(t.number),
  boolean: instanceOf(t.boolean),
  UnknownArray: instanceOf(t.UnknownArray),
  UnknownRecord: instanceOf(t.UnknownRecord),
  nullable: or => unionOf([t.null, codecOf(or)]),
  type: struct,
  struct,
  partial: properties => instanceOf(t.partial(propsOf(properties))),
  record: codomain => instanceOf(t.record(t.string, codecOf(codomain))),
  array: item => instanceOf(t.array(codecOf(item))),
  tuple: (...items) => instanceOf(t.tuple((items as object[]).map(codecOf) as [t.Mixed])),
  intersect: right => left => instanceOf(t.intersection([codecOf(left), codecOf(right)])),
  sum: tag => members =>
    unionOf(
      Object.entries(propsOf(members)).map(([name, member]) =>
        t.intersection([t.type({ [tag]: tagged(name) }), member]),
      ),
    ),
  union: (...members) => unionOf((members as object[]).map(codecOf)),
  // `t.recursion` renames the codec that the function returns, so it gets a new wrapper, not a shared
  // codec.
  lazy: (id, define) => instanceOf(t.recursion(id, () => t.readonly(codecOf(define())))),
  readonly: instance => instance,
  refine: (refinement, id) => from => instanceOf(t.refinement(codecOf(from), refinement, id)),
}
