import type { Eq } from 'fp-ts/lib/Eq.js'
import { checkFieldOptions, type FieldOptions } from '../builder/field.js'
import { OPTION_CHECKS } from '../builder/parseArguments.js'
import { structural } from '../builder/structural.js'
import { type FieldData, withOptions } from '../../core/field/data.js'
import type { Options } from '../../core/field/FieldList.js'
import { checkOptions, OBJECT } from '../../core/internal/check.js'

/** `forKey` does nothing but put the key into a compile error. */
type Using<B, K> = { readonly forKey?: K } & Eq<B>

/**
 * The builder options, and the options of each field by its name.
 *
 * @example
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

/** Checks the options, and parts those of the fields from the rest. */
export function splitOptions(where: string, given: object): [Options, Map<string, object>] {
  checkOptions(where, given, { ...OPTION_CHECKS, fields: OBJECT })
  const { fields = {}, ...options }: ValueOptions<object> = given
  const byName = new Map(
    Object.entries(fields as Record<string, object>).filter(([, it]) => it !== undefined),
  )
  for (const [name, it] of byName) checkFieldOptions(`${where}: field "${name}"`, it)
  return [options, byName]
}

/** For a prop that may be absent. The user's instance or function is for its type, and must not see that. */
export function optionalWith(field: FieldData, options: Partial<FieldData>): FieldData {
  const screens = options.using ?? Object.values(options).some(it => typeof it === 'function')
  const screened: FieldData = { ...field, nulls: 'last', using: field.using ?? structural() }
  return withOptions(screens ? screened : field, options)
}
