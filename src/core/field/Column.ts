import type { FieldData, Get } from './data.js'

/** A field in the form that outputs use. Redaction may make its `show` stricter than declared. */
export interface Column extends Pick<
  FieldData,
  'name' | 'get' | 'using' | 'eq' | 'show' | 'format' | 'nulls'
> {
  /** Whether it comes from `allFields()`, so that the user did not ask for it by name. */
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
