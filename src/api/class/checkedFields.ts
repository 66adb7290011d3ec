/** The fields of a one-line override, checked. */
import { parseFieldList } from '../builder/parseArguments.js'
import { isUnranked } from '../../core/equality/listEquals.js'
import { type FieldData, type Get, isField, lacks } from '../../core/field/data.js'
import { isPropsGroup } from '../../core/field/groups.js'
import type { Ability } from '../../core/typeclass/instances.js'

type Listed = readonly (Get | FieldData)[]

/** The fields come anew on each call. Most lists need no preparing, and run as they are. */
function isReady(fields: readonly unknown[], needs: Ability): fields is Listed {
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]
    if (typeof field === 'function') continue
    if (!isField(field) || isPropsGroup(field) || !isUnranked(field) || lacks(field, needs))
      return false
  }
  return fields.length > 0
}

/** Any other list is parsed as a builder's is, which also gives the error for a wrong one. */
export const checkedFields = (where: string, fields: readonly unknown[], needs: Ability): Listed =>
  isReady(fields, needs) ? fields : parseFieldList(where, fields, [needs], {}).fields
