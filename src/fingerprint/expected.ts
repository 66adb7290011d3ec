/**
 * The values that each combinator accepts. It would find no content in any other value, and so all of
 * those would share one fingerprint.
 */
import { describe, ITERABLE, STRING } from '../core/internal/check.js'
import { classNameOf } from '../core/internal/classes.js'
import { isObject, isPlain, tagOf } from '../core/internal/objects.js'
import { KEYED_BY } from '../core/internal/shared.js'
import { isIterable, isRecord as isRecordForEquals } from '../core/internal/wrongKind.js'
import { isComparedByProperties, OPAQUE, HAS_EQUALS } from '../core/kind/Kind.js'
import { kindOf } from '../core/kind/kindOf.js'
import type { Container, LeafShape } from '../core/shape/Shape.js'

export interface Expected {
  readonly combinator: string
  readonly description: string
  readonly accepts: (value: unknown) => boolean
}

/** Whether an object is a collection whose members are not in its properties. */
const hidesMembers = (value: object): boolean =>
  KEYED_BY in value ||
  (isIterable(value) && Object.keys(value).length === 0 && !isRecordForEquals(value))

/**
 * Whether an object's content is in its properties. An empty object of a user's class counts. This is
 * separate from the test in `equals`, because a correct fingerprint may be stored, and must stay available.
 */
function isRecord(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false
  if (isPlain(value)) return true
  if (hidesMembers(value)) return false
  const kind = kindOf(value)
  if (isComparedByProperties(kind) || kind === OPAQUE || kind === HAS_EQUALS) return true
  if (['Map', 'Set', 'Date', 'Promise'].includes(tagOf(value))) return false
  return 'length' in value || Object.keys(value).length > 0
}

export const MAP_ENTRY: Expected = {
  combinator: 'mapOf',
  description: 'a [key, value] entry',
  accepts: entry => Array.isArray(entry) || (isObject(entry) && 0 in entry),
}

export function expectedBy(shape: Container | LeafShape): Expected {
  switch (shape.type) {
    case 'array':
      return { combinator: 'arrayOf', description: 'an array', accepts: Array.isArray }
    case 'tuple':
      return { combinator: 'tupleOf', description: 'an array', accepts: Array.isArray }
    case 'record':
      return { combinator: 'recordOf', description: 'a record', accepts: isRecord }
    case 'set':
      return { combinator: 'setOf', description: 'a Set', accepts: ITERABLE[1] }
    case 'unordered':
      return {
        combinator: shape.keyOf ? 'keyedBy' : 'unordered',
        description: 'an array',
        accepts: ITERABLE[1],
      }
    case 'map':
      return { combinator: 'mapOf', description: 'a Map', accepts: ITERABLE[1] }
    case 'leaf':
      // `ignoreCase` and `textOrder` are the only leaves that have an encoding.
      return {
        combinator: shape.sortKey ? 'ignoreCase' : 'textOrder',
        description: 'a string',
        accepts: STRING[1],
      }
  }
}

/** Names the class or type of a value, but never the value, which may be a secret. */
function describeType(value: unknown): string {
  // A bundler may rename eqby's own classes, but not their tags.
  if (isObject(value) && KEYED_BY in value) return `a ${tagOf(value)}`
  const name = isObject(value) && !Array.isArray(value) && classNameOf(value)
  return name ? `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}` : describe(value)
}

export function describeMismatch(expected: Expected, value: unknown): string {
  const { combinator, description } = expected
  const hint = value == null && expected !== MAP_ENTRY ? ' Use the option nulls, or nullable.' : ''
  return `${combinator}: expected ${description}, but got ${describeType(value)}.${hint}`
}
