/** `props()` and `allFields()`: the two kinds of field that stand for several others. */
import type { FieldData, Fields } from './data.js'

/** The result of `props({ … })`. A list replaces it with the fields that `expand` returns. */
export interface PropsGroup extends FieldData {
  readonly expand: (self: FieldData) => readonly PropField[]
}

export interface PropField extends FieldData {
  /**
   * The keys that were `false` in the `props` call that made this field. `allFields()` leaves them
   * out too.
   */
  readonly leavesOut: readonly string[]
}

/**
 * The result of `allFields()`. Its accessor returns the whole object, and its fields, which are
 * called automatic fields, are found separately for each object.
 */
export interface AllFields extends FieldData {
  readonly automatic: Automatic
}

export interface Automatic {
  readonly exclude: readonly string[]
  readonly getters: boolean
  /** The field options that were given. */
  readonly options: Partial<FieldData>
  /**
   * Binds `allFields()` to the list that it is in, because explicit fields replace automatic ones.
   */
  readonly bind: (fields: Fields) => Fields
  /** Returns the names of a value's automatic fields. It is present only after `bind`. */
  readonly namesIn?: (value: unknown) => string[]
}

export const isPropsGroup = (field: FieldData): field is PropsGroup =>
  (field as Partial<PropsGroup>).expand !== undefined

export const isAllFields = (field: object): field is AllFields =>
  (field as Partial<AllFields>).automatic !== undefined
