import { combine, operationsOf } from '../combinator/combine.js'
import { mix, SEED } from '../internal/mix.js'
import { markSecrets } from '../print/secrets/marks.js'
import { conceals, shapeFor } from '../print/secrets/search.js'
import { show } from '../print/show.js'
import type { Instance, Ordering } from '../typeclass/instances.js'
import { inOneOutput } from '../walk/printing.js'

/** Values that are equal under every one of several instances. */
export function allOf(instances: readonly Instance[]): Instance {
  if (instances.length === 1) return instances[0]!
  const parts = instances.map(instance => operationsOf('fromCodec', instance))
  const shapes = instances.map(shapeFor)
  return combine(
    instances,
    {
      equals: (a, b, walk = undefined) => parts.every(part => part.equals(a, b, walk)),
      hash: (a, walk = undefined) =>
        parts.reduce((hash, part) => mix(hash, part.hash(a, walk)), SEED),
      compare: (a, b) => parts.reduce<Ordering>((order, part) => order || part.compare(a, b), 0),
      // No one part prints all that is compared, but one with a secret must have its way.
      show: a =>
        inOneOutput(() => {
          for (const shape of shapes) markSecrets(shape, a)
          return (parts.find((_, i) => conceals(shapes[i]!, a))?.show ?? show)(a)
        }),
    },
    { type: 'leaf', partsOf: a => instances.map(instance => [instance, a]) },
  )
}
