/** A builder's arguments, checked. Every operation and report reads this one list. */
import { BOOLEAN, checkEach, type Rule, STRING } from '../internal/check.js'
import { isObject } from '../internal/objects.js'
import { FIELDS } from '../internal/shared.js'
import type { Style } from '../internal/text.js'
import type { Shape } from '../shape/Shape.js'
import type { Ability } from '../typeclass/instances.js'
import { type FieldData, isField, labelAt, lacks, toField } from './data.js'

/**
 * The options that a builder takes before its fields.
 *
 * @example
 * derive<Point>({ name: 'Point', style: 'positional' }, p => p.x, p => p.y)
 */
export interface Options {
  /** The name to print. The default is the name of the value's class. */
  readonly name?: string | undefined
  readonly style?: Style | undefined
  /** Remembers each object's hash. For values that never change. */
  readonly cacheHash?: boolean | undefined
}

/** A function has a `name`, and so would pass for options. So would a field. */
type Leading<O> = O & { readonly call?: never; readonly _tag?: never }

/**
 * Fields, with or without options before them. TypeScript infers from one argument to the next only
 * for a list of this form.
 *
 * A builder's second type parameter, `_Result`, does nothing, but programs pass it. Every builder
 * has it, since `(flag ? derive : ordBy)<A>(…)` compiles only if their type parameters are the same.
 */
export type Arguments<F, O = Options> = [first?: F | Leading<O>, ...fields: F[]]

export interface FieldList extends Shape {
  readonly type: 'fields'
  /** The function or class to name in errors. */
  readonly where: string
  readonly options: Options
  /** The fields as they were given. */
  readonly declared: readonly FieldData[]
  /** The fields to run. */
  readonly fields: readonly FieldData[]
  /** Whether the classes of two values let them be equal. */
  readonly admits?: (a: unknown, b: unknown) => boolean
}

export const OPTION_RULES: Readonly<Record<string, Rule>> = {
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
  rules = OPTION_RULES,
): [options: Options, fields: FieldData[]] {
  const first = args[0]
  const hasOptions = isObject(first) && !isField(first) && !Array.isArray(first)
  if (hasOptions) checkEach(where, first, rules)
  const given = (hasOptions ? args.slice(1) : args).map((arg, i) => toField(where, arg, i + 1))
  // The test comes first, since `flatMap` is slow.
  const fields = given.some(it => it.expand) ? given.flatMap(it => it.expand?.(it) ?? it) : given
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
    const label = labelAt(field.name ?? field.pathOf?.(field.get), i)
    throw new TypeError(
      `${where}: the instance of ${label} has no ${ability}. Give it one that has, or { ${option}: false }.`,
    )
  })
  const fields = declared.find(field => field.automatic)?.automatic!.bind(declared) ?? declared
  return { type: 'fields', where, options, declared, fields }
}

export function parseFieldList(
  where: string,
  args: readonly unknown[],
  needs: readonly Ability[],
  rules = OPTION_RULES,
): FieldList {
  const [options, fields] = splitArguments(where, args, rules)
  if (fields.length === 0) {
    throw new TypeError(`${where}: no fields. Give an accessor, such as e => e.name.`)
  }
  return fieldListOf(where, options, fields, needs)
}

/** The field list of a case class's object. */
export const listOfObject = (value: object): FieldList | undefined =>
  (value as { [FIELDS]?: FieldList })[FIELDS]
