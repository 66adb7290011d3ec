import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { plainField, type FieldData, type Fields, withOptions } from '../../core/field/data.js'
import { type Automatic, isAllFields, type PropField } from '../../core/field/groups.js'
import { replacedBy } from '../../core/field/names.js'
import type { Field } from '../../core/field/types.js'
import { abilitiesOf, BOOLEAN, type Check } from '../../core/internal/check.js'
import { withShape } from '../../core/shape/Shape.js'
import type { Derived, Instance, Untyped } from '../../core/typeclass/instances.js'
import { automaticOperations, columnNamesIn, type PropertySelector } from './automaticFields.js'
import { checkFieldOptions, FIELD_CHECKS, type FieldOptions } from './field.js'

export const PROPERTY_NAMES: Check = [
  'an array of property names',
  value => Array.isArray(value) && value.every(key => typeof key === 'string'),
]

/**
 * Replaces all the `allFields()` entries of a list with one field, whose value is the whole object.
 */
function bind(fields: Fields): Fields {
  const all = fields.filter(isAllFields).map(field => field.automatic)
  const exclude = new Set([
    ...all.flatMap(one => one.exclude),
    ...fields.flatMap(field => [
      ...replacedBy(field),
      ...((field as Partial<PropField>).leavesOut ?? []),
    ]),
  ])
  const first = fields.find(isAllFields)!
  const options = all.reduce((field, one) => withOptions(field, one.options), plainField(first.get))
  const finder: PropertySelector = {
    options,
    getters: all.some(one => one.getters),
    takes: key => !key.startsWith('$') && !exclude.has(key),
    skips: 'function',
  }
  const operations = automaticOperations(finder)
  const abilities = abilitiesOf([operations, options.using ?? operations])
  const bound = withOptions(first, {
    eq: options.eq,
    hash: options.hash,
    show: options.show,
    using: withShape(
      Object.fromEntries(abilities.map(name => [name, operations[name as 'hash']])),
      { type: 'leaf' },
    ),
    automatic: {
      ...first.automatic,
      options,
      getters: finder.getters,
      namesIn: (value: unknown) => columnNamesIn(finder, value),
    },
  })
  return fields.flatMap(field => (field === first ? bound : isAllFields(field) ? [] : field))
}

// These two types are not exported, so that a user's declaration files can inline them.
type AllFieldsOptions<A, I, E, H> = {
  readonly exclude?: readonly NoInfer<keyof A & string>[] | undefined
  /** Whether to include the getters of the class. */
  readonly getters?: boolean | undefined
  readonly using?: I | undefined
  readonly eq?: E | undefined
  readonly hash?: H | undefined
  readonly show?: FieldOptions<Untyped>['show']
  readonly format?: FieldOptions<Untyped>['format']
}

/**
 * `I` equals its constraint only in `Parameters<typeof allFields>`, where nothing is known about
 * `using`.
 */
type Lacking<I, E, H> = [E] extends [false]
  ? never
  : [Eq<Untyped> | Show<Untyped>] extends [I]
    ? never
    : Exclude<'equals' | 'hash' | 'compare', keyof I | ([H] extends [false] ? 'hash' : never)>

/**
 * A field for every own enumerable property that is not a function and whose name does not start
 * with `$`. An explicit field of the same name replaces the automatic one. The options `using`,
 * `eq`, `hash`, `show` and `format` apply to each field.
 *
 * @example
 * import { allFields, derive, field } from 'eqby'
 *
 * interface User { id: number; email: string; visits: number; pin: string }
 * const user = derive<User>(allFields({ exclude: ['visits'] }), field(u => u.pin, { show: false }))
 * user.show({ id: 1, email: 'a', visits: 3, pin: '1815' }) // => '{id = 1, email = a}'
 */
export function allFields<
  A = Untyped,
  I extends Eq<Untyped> | Show<Untyped> = Derived<unknown>,
  E extends boolean = true,
  H extends boolean = true,
>(options?: AllFieldsOptions<A, I, E, H>): Field<A, NoInfer<Lacking<I, E, H>>>
/* @__NO_SIDE_EFFECTS__ */
export function allFields(
  given: AllFieldsOptions<Untyped, Instance, boolean, boolean> = {},
): Field<unknown> {
  const { using, eq, hash, show, format } = FIELD_CHECKS as Record<keyof FieldData, Check>
  checkFieldOptions('allFields', given, {
    exclude: PROPERTY_NAMES,
    getters: BOOLEAN,
    using,
    eq,
    hash,
    show,
    format,
  })
  const { exclude = [], getters = false, ...options } = given
  const automatic: Automatic = { exclude: [...exclude], getters, options, bind }
  return withOptions(
    plainField(value => value),
    { ...options, automatic },
  )
}
