import { combine, operationsOf } from '../api/combinator/combine.js'
import { mix, SEED } from '../core/internal/mix.js'
import type { Instance, Ordering } from '../core/typeclass/instances.js'

/** Returns an instance under which two values are equal if they are equal under all of these instances. */
export function allOf(instances: readonly Instance[]): Instance {
  if (instances.length === 1) return instances[0]!
  const parts = instances.map(instance => operationsOf('fromCodec', instance))
  return combine(
    { type: 'all', items: instances },
    {
      equals: (a, b, walk = undefined) => parts.every(part => part.equals(a, b, walk)),
      hash: (a, walk = undefined) =>
        parts.reduce((hash, part) => mix(hash, part.hash(a, walk)), SEED),
      compare: (a, b) => parts.reduce<Ordering>((order, part) => order || part.compare(a, b), 0),
    },
  )
}
