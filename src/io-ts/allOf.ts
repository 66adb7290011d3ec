import { textIfConcealing } from '../builder/runShow.js'
import { combine, operationsOf } from '../combinator/combine.js'
import { show } from '../structural/show.js'
import type { Instance, Ordering } from '../typeclass/instances.js'
import { mix, SEED } from '../typeclass/mix.js'

/** Values that are equal under every one of several instances. */
export function allOf(instances: readonly Instance[]): Instance {
  if (instances.length === 1) return instances[0]!
  const parts = instances.map(instance => operationsOf('fromCodec', instance))
  return combine(
    instances,
    {
      equals: (a, b, pending = undefined) => parts.every(part => part.equals(a, b, pending)),
      hash: a => parts.reduce((hash, part) => mix(hash, part.hash(a)), SEED),
      compare: (a, b) => parts.reduce<Ordering>((order, part) => order || part.compare(a, b), 0),
      // No one part prints all that is compared, but one with a secret must have its way.
      show: a => parts.map(part => textIfConcealing(a, part.show)).find(Boolean) ?? show(a),
    },
    { kind: 'leaf' },
  )
}
