import { replacedBy } from '../field/columns.js'
import { type Automatic, bare, type Field, type Fields, withOptions } from '../field/data.js'
import { automaticOperations, type Finder, namesIn } from '../learn/automatic.js'
import { withShape } from '../shape/Shape.js'
import { BOOLEAN, checkOptions, type Rule } from '../typeclass/check.js'
import type { Untyped } from '../typeclass/instances.js'

export const NAMES: Rule = [
  'an array of property names',
  value => Array.isArray(value) && value.every(key => typeof key === 'string'),
]

/** All automatic fields of a list become one field, whose value is the whole object. */
function bind(fields: Fields): Fields {
  const all = fields.flatMap(field => field.automatic ?? [])
  const exclude = new Set([...all.flatMap(one => one.exclude), ...fields.flatMap(replacedBy)])
  const first = fields.find(field => field.automatic)!
  const finder: Finder = {
    options: bare(first.get),
    getters: all.some(one => one.getters),
    takes: key => !key.startsWith('$') && !exclude.has(key),
  }
  const bound = withOptions(first, {
    using: withShape(automaticOperations(finder), { kind: 'automatic' }),
    automatic: {
      ...first.automatic,
      getters: finder.getters,
      namesIn: (value: unknown) => namesIn(finder, value),
    },
  })
  return fields.flatMap(field => (field === first ? bound : field.automatic ? [] : field))
}

/**
 * Every own enumerable property that is not a function and whose name does not start with `$`.
 * An explicit field of the same name replaces the automatic one.
 *
 * @example
 * derive<User>(allFields({ exclude: ['cache'] }), field(u => u.password, { show: false }))
 */
export function allFields<A = Untyped>(
  options: {
    readonly exclude?: readonly NoInfer<keyof A & string>[] | undefined
    /** Whether the getters of the class count too. */
    readonly getters?: boolean | undefined
  } = {},
): Field<A> {
  checkOptions('allFields', options, { exclude: NAMES, getters: BOOLEAN })
  const automatic: Automatic = {
    exclude: [...(options.exclude ?? [])],
    getters: options.getters ?? false,
    bind,
  }
  return withOptions(
    bare(value => value),
    { automatic },
  )
}
