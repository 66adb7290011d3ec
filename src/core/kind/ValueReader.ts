import type { Props } from '../internal/objects.js'
import type { Kind } from './Kind.js'
import { kindOf } from './kindOf.js'

/** How values are read under one set of options for `structural`. */
export interface ValueReader {
  readonly kindOf: (value: object) => Kind
  /** The keys that are compared. */
  readonly keysOf: (value: object) => PropertyKey[]
  /** The properties that are compared, as a record. */
  readonly propsOf: (value: Props) => Props
}

/** The reader for `structural()` with no options, and so for every field that has no `using`. */
export const DEFAULT_READER: ValueReader = { kindOf, keysOf: Object.keys, propsOf: value => value }
