import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'

/**
 * What makes a value class a Standard Schema. Your declaration files name this type, and so need no
 * package of the standard's.
 *
 * @example
 * const vendorOf = (standard: StandardProps<unknown, unknown>) => standard.vendor
 */
export interface StandardProps<Input, Output> extends StandardSchemaV1.Props<Input, Output> {
  /** That of the schema, if it has one. */
  readonly jsonSchema?: StandardJSONSchemaV1.Converter | undefined
}
