import type { Columns } from '../field/Column.js'
import type { Instance } from '../typeclass/instances.js'
import type { AllOf, Combined, RecordShape, Wrapper } from './Shape.js'

/** A shape as an output may use it for some values, once their secrets are known. */
export type Redacted =
  | Exclude<Combined, RecordShape | Wrapper | AllOf>
  | RedactedRecord
  | RedactedWrapper
  | RedactedColumns
  | RedactedAllOf

export interface RedactedRecord extends RecordShape {
  /** Whether a key must be left out. It is there only if some may be. */
  readonly isSecret?: (key: PropertyKey) => boolean
}

export interface RedactedWrapper extends Wrapper {
  /** Whether its part must be withheld. Its label and its tag may still be shown. */
  readonly isSecret?: boolean
}

/** A field list, with each column that would give a secret away made secret or masked itself. */
export interface RedactedColumns {
  readonly type: 'columns'
  readonly columns: Columns
}

export interface RedactedAllOf extends AllOf {
  /** The one that prints the value. With none, it prints as `structural()` does. */
  readonly shownBy?: Instance | undefined
}

/** The keys of a record that may be printed. */
export function printableKeys({ keysOf, isSecret }: RedactedRecord, record: object): PropertyKey[] {
  return isSecret ? keysOf(record).filter(key => !isSecret(key)) : keysOf(record)
}
