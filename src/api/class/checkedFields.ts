/** Checks the fields that are passed to a one-line override, such as `isEqual`. */
import { parseFieldList } from '../builder/parseArguments.js'
import { isUnranked } from '../../core/equality/listEquals.js'
import { type FieldData, type Get, isField, lacks } from '../../core/field/data.js'
import { isPropsGroup } from '../../core/field/groups.js'
import type { Ability } from '../../core/typeclass/instances.js'

type Listed = readonly (Get | FieldData)[]

/**
 * The fields are passed again on every call. Most lists can be used as they are, without parsing.
 */
function isReady(fields: readonly unknown[], needs: Ability): fields is Listed {
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]
    if (typeof field === 'function') continue
    if (!isField(field) || isPropsGroup(field) || !isUnranked(field) || lacks(field, needs))
      return false
  }
  return fields.length > 0
}

/**
 * A list that is not ready is parsed as a builder's arguments are, which also throws if it is
 * invalid.
 */
export const checkedFields = (where: string, fields: readonly unknown[], needs: Ability): Listed =>
  isReady(fields, needs) ? fields : parseFieldList(where, fields, [needs], {}).fields
