/** The validated arguments of a builder. Every operation and report reads this one list. */
import { FIELDS } from '../internal/shared.js'
import type { Style } from '../internal/text.js'
import type { Printer } from '../typeclass/instances.js'
import type { FieldData } from './data.js'

/**
 * The options that a builder takes before its fields.
 *
 * @example
 * import { derive } from 'eqby'
 *
 * interface Point { x: number; y: number }
 * const point = derive<Point>({ name: 'Point', style: 'positional' }, p => p.x, p => p.y)
 * point.show({ x: 1, y: 2 }) // => 'Point(1, 2)'
 */
export interface Options {
  /** The name to print. The default is the name of the value's class. */
  readonly name?: string | undefined
  readonly style?: Style | undefined
  /** Caches the hash of each object. Use it only for values that never change. */
  readonly cacheHash?: boolean | undefined
}

/** Excludes functions and fields, which would otherwise be accepted as options. */
type Leading<O> = O & { readonly call?: never; readonly _tag?: never }

/**
 * Fields, optionally preceded by options. TypeScript carries inference from one argument to the
 * next only for a parameter list of this form.
 *
 * A builder's second type parameter, `_Result`, is unused, but existing programs pass it. Every
 * builder has it, because `(flag ? derive : ordBy)<A>(…)` compiles only if their type parameters
 * are the same.
 */
export type Arguments<F, O = Options> = [first?: F | Leading<O>, ...fields: F[]]

export interface FieldList {
  readonly type: 'fields'
  /** The function or class to name in errors. */
  readonly where: string
  readonly options: Options
  /** The fields as they were given, with `props()` expanded. */
  readonly declared: readonly FieldData[]
  /**
   * The fields that operations run. These are `declared`, with `allFields()` bound to this list.
   */
  readonly fields: readonly FieldData[]
  /** The class check: whether the classes of two values allow them to be equal. */
  readonly admits?: (a: unknown, b: unknown) => boolean
  /** For a case class: the printer of its objects. */
  readonly show?: Printer
}

/** Returns the field list of an object's case class, if it has one. */
export const listOfObject = (value: object): FieldList | undefined =>
  (value as { [FIELDS]?: FieldList })[FIELDS]
