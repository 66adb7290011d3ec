/** The builders accept an instance in place of a field. `caseClass` and the overrides do not. */
import { type Fields, fieldOf, isField } from '../../core/field/data.js'
import type { FieldList } from '../../core/field/FieldList.js'
import { can } from '../../core/internal/check.js'
import { isObject } from '../../core/internal/objects.js'
import { shapeOf } from '../../core/shape/Shape.js'
import type { Ability, Instance } from '../../core/typeclass/instances.js'
import { fieldListOf, parseFieldList, splitArguments } from './parseArguments.js'

/** A masked field has a `show` function too, but is not an instance. */
const isInstance = (arg: unknown): arg is Instance =>
  isObject(arg) && !isField(arg) && (can(arg, 'equals') || can(arg, 'show'))

/**
 * An instance built from a field list contributes its fields. It becomes a single field instead if
 * it also checks classes, or if it follows Java's rules and the builder is not from `eqby/java`.
 */
function fieldsFrom(instance: Instance, isForJava: boolean): Fields {
  const shape = shapeOf(instance)
  const isOnlyFields = shape?.type === 'fields' && !shape.admits && (isForJava || !shape.java)
  return isOnlyFields ? shape.declared : [fieldOf(value => value, { using: instance })]
}

/** Checks a builder's arguments. Each instance among them must have the abilities in `needs`. */
export function parseBuilderArguments(
  where: string,
  args: readonly unknown[],
  needs: readonly Ability[],
  isForJava = false,
): FieldList {
  // A field can be printed whether or not its `using` has a `show`.
  const fieldNeeds = needs.includes('show') ? [] : needs
  if (!args.some(isInstance)) return parseFieldList(where, args, fieldNeeds)
  const expanded = args.flatMap((arg, i): readonly unknown[] => {
    if (!isInstance(arg)) return [arg]
    const missing = needs.find(ability => !can(arg, ability))
    if (!missing) return fieldsFrom(arg, isForJava)
    throw new TypeError(`${where}: the instance in argument ${i + 1} has no ${missing}.`)
  })
  return fieldListOf(where, ...splitArguments(where, expanded), fieldNeeds)
}
