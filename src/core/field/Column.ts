import type { FieldData, Get } from './data.js'

/** A part of a value as an output has it. Its `show` may be stricter than the one that was declared. */
export interface Column extends Pick<
  FieldData,
  'name' | 'get' | 'using' | 'eq' | 'show' | 'format' | 'nulls'
> {
  /** Whether `allFields()` has found it, so that nobody asked for it by name. */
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
