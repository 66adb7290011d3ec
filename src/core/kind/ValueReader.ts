import type { Props } from '../internal/objects.js'
import type { Kind } from './Kind.js'
import { kindOf } from './kindOf.js'

/** How values are read, under one set of the options of `structural`. */
export interface ValueReader {
  readonly kindOf: (value: object) => Kind
  /** The keys that count. */
  readonly keysOf: (value: object) => PropertyKey[]
  /** The properties that count, as a record. */
  readonly propsOf: (value: Props) => Props
}

/** With no options, and so for every bare accessor. */
export const DEFAULT_READER: ValueReader = { kindOf, keysOf: Object.keys, propsOf: value => value }
