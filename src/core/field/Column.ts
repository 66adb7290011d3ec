import type { FieldData, Get } from './data.js'

/** A field in the form that outputs use. Redaction may make its `show` stricter than declared. */
export interface Column extends Pick<
  FieldData,
  'name' | 'get' | 'using' | 'eq' | 'show' | 'format' | 'nulls'
> {
  /**
   * Whether `allFields()` found this column among the properties of the value. If so, the column
   * reads only the property called `name`. It is false for a field that the user listed.
   */
  readonly isFound: boolean
}

export type Columns = readonly Column[]

/** Shaped for the JIT: columns have the same properties in the same order. */
export const columnOf = (get: Get, options: Partial<Column>): Column => ({
  name: options.name,
  get,
  using: options.using,
  eq: options.eq ?? true,
  show: options.show ?? true,
  format: options.format,
  nulls: options.nulls,
  isFound: options.isFound ?? false,
})
