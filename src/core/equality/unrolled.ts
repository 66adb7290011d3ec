import type { Fields } from '../field/data.js'
import type { Equality } from '../typeclass/instances.js'

const nothing = (): number => 0

/**
 * A faster equality for up to four fields that are all compared and have no `using` or `rank`, for
 * use where code generation is forbidden. If every accessor returns identical values, the answer is
 * `true`. Otherwise `plain`, the general equality for these fields, decides.
 *
 * Shaped for the JIT: V8 can inline the accessors because each has its own call site.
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
