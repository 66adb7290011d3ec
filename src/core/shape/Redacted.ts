import type { Columns } from '../field/Column.js'
import type { Instance } from '../typeclass/instances.js'
import type { AllOf, Combined, RecordShape, Wrapper } from './Shape.js'

/** A shape after redaction: it describes only what an output may print of some given values. */
export type Redacted =
  | Exclude<Combined, RecordShape | Wrapper | AllOf>
  | RedactedRecord
  | RedactedWrapper
  | RedactedColumns
  | RedactedAllOf

export interface RedactedRecord extends RecordShape {
  /** Whether a key must be left out. This is absent if no key can be secret. */
  readonly isSecret?: (key: PropertyKey) => boolean
}

export interface RedactedWrapper extends Wrapper {
  /** Whether the wrapper's part must be withheld. The label and the tag may still be shown. */
  readonly isSecret?: boolean
}

/**
 * The columns of a field list. A column that would reveal a secret has been made secret or masked.
 */
export interface RedactedColumns {
  readonly type: 'columns'
  readonly columns: Columns
}

export interface RedactedAllOf extends AllOf {
  /** The instance that prints the value. Without one, the value prints as with `structural()`. */
  readonly shownBy?: Instance | undefined
}

/** The keys of a record that may be printed. */
export function printableKeys({ keysOf, isSecret }: RedactedRecord, record: object): PropertyKey[] {
  return isSecret ? keysOf(record).filter(key => !isSecret(key)) : keysOf(record)
}
