import type { Eq } from 'fp-ts/lib/Eq.js'
import { checkFieldOptions, type FieldOptions } from '../builder/field.js'
import { OPTION_CHECKS } from '../builder/parseArguments.js'
import { structural } from '../builder/structural.js'
import { type FieldData, withOptions } from '../../core/field/data.js'
import type { Options } from '../../core/field/FieldList.js'
import { checkOptions, OBJECT } from '../../core/internal/check.js'

/** `forKey` only puts the key into a compile error. */
type Using<B, K> = { readonly forKey?: K } & Eq<B>

/**
 * The builder options, and the options of each field by its name.
 *
 * @example
 * import type { ValueOptions } from 'eqby/schema'
 *
 * interface User { name: string; pin: string }
 * const options: ValueOptions<User> = { style: 'compact', fields: { pin: { show: false } } }
 */
export interface ValueOptions<P> extends Options {
  readonly fields?:
    | {
        readonly [K in keyof P]?: FieldOptions<Required<P>[K]> & {
          using?: Using<Required<P>[K], K>
        }
      }
    | undefined
}

/** Checks the options, and separates the options of each field from the rest. */
export function splitOptions(where: string, given: object): [Options, Map<string, object>] {
  checkOptions(where, given, { ...OPTION_CHECKS, fields: OBJECT })
  const { fields = {}, ...options }: ValueOptions<object> = given
  const byName = new Map(
    Object.entries(fields as Record<string, object>).filter(([, it]) => it !== undefined),
  )
  for (const [name, it] of byName) checkFieldOptions(`${where}: field "${name}"`, it)
  return [options, byName]
}

/**
 * Applies options to the field of an optional prop. The user's instance or function expects the
 * prop's own type, so it must not receive `null` or `undefined`.
 */
export function optionalWith(field: FieldData, options: Partial<FieldData>): FieldData {
  const hasUserCode = options.using ?? Object.values(options).some(it => typeof it === 'function')
  const nullSafe: FieldData = { ...field, nulls: 'last', using: field.using ?? structural() }
  return withOptions(hasUserCode ? nullSafe : field, options)
}
