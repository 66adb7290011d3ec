import type { Fields } from '../field/data.js'
import type { Equality } from '../typeclass/instances.js'

const nothing = (): number => 0

/**
 * Shaped for the JIT, where no code may be generated: V8 can inline four accessors that are each
 * called from a place of their own. If they give identical values, that settles it.
 */
export function unrolledEquals(fields: Fields, plain: Equality): Equality {
  if (fields.length > 4 || fields.some(field => field.using ?? (!field.eq || field.rank)))
    return plain
  const [f = nothing, g = nothing, h = nothing, k = nothing] = fields.map(field => field.get)
  return (a, b, walk = undefined) =>
    a === b ||
    (f(a) === f(b) && g(a) === g(b) && h(a) === h(b) && k(a) === k(b)) ||
    plain(a, b, walk)
}
