/** A builder's arguments, checked. Every operation and report reads this one list. */
import { FIELDS } from '../internal/shared.js'
import type { Style } from '../internal/text.js'
import type { Printer } from '../typeclass/instances.js'
import type { FieldData } from './data.js'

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

export interface FieldList {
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
  /** For a case class: the printer of its objects. */
  readonly show?: Printer
}

/** The field list of a case class's object. */
export const listOfObject = (value: object): FieldList | undefined =>
  (value as { [FIELDS]?: FieldList })[FIELDS]
