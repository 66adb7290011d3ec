/** Checks a builder's arguments, and turns them into a field list. */
import { type FieldData, isField, lacks, toField } from '../../core/field/data.js'
import type { FieldList, Options } from '../../core/field/FieldList.js'
import { isAllFields, isPropsGroup } from '../../core/field/groups.js'
import { BOOLEAN, checkEach, type Check, STRING } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import { labelOf } from '../../core/shape/label.js'
import type { Ability } from '../../core/typeclass/instances.js'

export const OPTION_CHECKS: Readonly<Record<string, Check>> = {
  name: STRING,
  style: [
    "'named', 'compact', 'positional' or a function",
    value =>
      typeof value === 'function' || ['named', 'compact', 'positional'].includes(value as string),
  ],
  cacheHash: BOOLEAN,
}

export function splitArguments(
  where: string,
  args: readonly unknown[],
  checks = OPTION_CHECKS,
): [options: Options, fields: FieldData[]] {
  const first = args[0]
  const hasOptions = isObject(first) && !isField(first) && !Array.isArray(first)
  if (hasOptions) checkEach(where, first, checks)
  const given = (hasOptions ? args.slice(1) : args).map((arg, i) => toField(where, arg, i + 1))
  // `flatMap` is slow, so it runs only when there is a group to expand.
  const fields = given.some(isPropsGroup)
    ? given.flatMap(it => (isPropsGroup(it) ? it.expand(it) : it))
    : given
  return [hasOptions ? { ...first } : {}, fields]
}

export function fieldListOf(
  where: string,
  options: Options,
  declared: readonly FieldData[],
  needs: readonly Ability[],
): FieldList {
  declared.forEach((field, i) => {
    const ability = field.using && needs.find(needed => lacks(field, needed))
    if (!ability) return
    const option = ability === 'hash' ? 'hash' : 'eq'
    const label = labelOf(field, i)
    throw new TypeError(
      `${where}: the instance of ${label} has no ${ability}. Give it one that has, or { ${option}: false }.`,
    )
  })
  const fields = declared.find(isAllFields)?.automatic.bind(declared) ?? declared
  return { type: 'fields', where, options, declared, fields }
}

export function parseFieldList(
  where: string,
  args: readonly unknown[],
  needs: readonly Ability[],
  checks = OPTION_CHECKS,
): FieldList {
  const [options, fields] = splitArguments(where, args, checks)
  if (fields.length === 0) {
    throw new TypeError(`${where}: no fields. Give an accessor, such as e => e.name.`)
  }
  return fieldListOf(where, options, fields, needs)
}
