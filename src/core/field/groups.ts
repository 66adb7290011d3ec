/** The two fields that stand for several others. */
import type { FieldData, Fields } from './data.js'

/** `props({ … })`. The fields that it gives take its place as soon as it is in a list. */
export interface PropsGroup extends FieldData {
  readonly expand: (self: FieldData) => readonly PropField[]
}

export interface PropField extends FieldData {
  /** The keys that its `props` was told to leave out, which `allFields` then does too. */
  readonly leavesOut: readonly string[]
}

/** `allFields()`. Its value is the whole object, and its fields are found anew in each. */
export interface AllFields extends FieldData {
  readonly automatic: Automatic
}

export interface Automatic {
  readonly exclude: readonly string[]
  readonly getters: boolean
  /** The field options that were given. */
  readonly options: Partial<FieldData>
  /** Binds the automatic fields of a list to it, since its explicit fields replace some. */
  readonly bind: (fields: Fields) => Fields
  /** Once bound: the names of the automatic fields that a value has. */
  readonly namesIn?: (value: unknown) => string[]
}

export const isPropsGroup = (field: FieldData): field is PropsGroup =>
  (field as Partial<PropsGroup>).expand !== undefined

export const isAllFields = (field: object): field is AllFields =>
  (field as Partial<AllFields>).automatic !== undefined
