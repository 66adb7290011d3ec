import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'

/**
 * The type of the `~standard` property, which makes a value class a Standard Schema. Your
 * declaration files refer to this type, so they do not need `@standard-schema/spec`.
 *
 * @example
 * import type { StandardProps } from 'eqby/schema'
 *
 * const vendorOf = (standard: StandardProps<unknown, unknown>) => standard.vendor
 */
export interface StandardProps<Input, Output> extends StandardSchemaV1.Props<Input, Output> {
  /** The schema's JSON Schema converter, if it has one. */
  readonly jsonSchema?: StandardJSONSchemaV1.Converter | undefined
}
