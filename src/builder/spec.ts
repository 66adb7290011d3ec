/** A builder's arguments, checked. Every operation and report reads this one list. */
import { type FieldData, isField, type Support, toField } from '../field/data.js'
import type { Shape } from '../structural/own.js'
import type { Style } from '../structural/text.js'
import { BOOLEAN, checkEach, isObject, type Rule, STRING } from '../typeclass/check.js'
import type { Ability } from '../typeclass/instances.js'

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
export type Leading<O> = O & { readonly call?: never; readonly _tag?: never }

/**
 * Fields, with or without options before them. TypeScript infers from one argument to the next only
 * for a list of this form.
 */
export type Arguments<F, O = Options> = [first?: F | Leading<O>, ...fields: F[]]

export interface Spec extends Shape {
  readonly kind: 'fields'
  /** The function or class to name in errors. */
  readonly where: string
  readonly options: Options
  /** The fields as they were given. */
  readonly declared: readonly FieldData[]
  /** The fields to run. */
  readonly fields: readonly FieldData[]
  /** Present unless all the fields are bare accessors. */
  readonly support: Support | undefined
  /** Whether the classes of two values let them be equal. */
  readonly admits?: (a: unknown, b: unknown) => boolean
  /** For the compiled form: code that returns false unless `admits(a, b)`. */
  readonly admitsCode?: string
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
  const fields = (hasOptions ? args.slice(1) : args).map((arg, i) => toField(where, arg, i + 1))
  return [hasOptions ? { ...first } : {}, fields]
}

export function specOf(
  where: string,
  options: Options,
  declared: readonly FieldData[],
  needs: readonly Ability[],
): Spec {
  const support = declared.find(field => field.support)?.support
  const fields = support?.prepare(where, declared, needs) ?? declared
  return { kind: 'fields', where, options, declared, fields, support }
}

export function parse(
  where: string,
  args: readonly unknown[],
  needs: readonly Ability[],
  rules = OPTION_RULES,
): Spec {
  const [options, fields] = splitArguments(where, args, rules)
  if (fields.length === 0) {
    throw new TypeError(`${where}: no fields. Give an accessor, such as e => e.name.`)
  }
  return specOf(where, options, fields, needs)
}
