/** The kind of value that each combinator reads. In any other kind it would find no content. */
import { ARRAY_OF_ITEMS, describe, ITERABLE, OBJECT, STRING } from '../internal/check.js'
import { classNameOf } from '../internal/classes.js'
import { isObject, tagOf } from '../internal/objects.js'
import { goesByKeys, OPAQUE, SELF_EQUATING } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import type { Container, Leaf } from '../shape/Shape.js'

export type Expected = readonly [
  combinator: string,
  description: string,
  accepts: (value: unknown) => boolean,
]

/** Whether an object's content is in its properties. An empty object of a user's class counts. */
function isRecord(value: unknown): boolean {
  if (!OBJECT[1](value)) return false
  const object = value as object
  const kind = kindOf(object)
  if (goesByKeys(kind) || kind === OPAQUE || kind === SELF_EQUATING) return true
  if (['Map', 'Set', 'Date', 'Promise'].includes(tagOf(object))) return false
  return 'length' in object || Object.keys(object).length > 0
}

export const MAP_ENTRY: Expected = [
  'mapOf',
  'a [key, value] entry',
  entry => Array.isArray(entry) || (isObject(entry) && 0 in entry),
]

export function expectedBy(shape: Container | Leaf): Expected {
  switch (shape.type) {
    case 'array':
      return ['arrayOf', ...ARRAY_OF_ITEMS]
    case 'tuple':
      return ['tupleOf', ...ARRAY_OF_ITEMS]
    case 'record':
      return ['recordOf', 'a record', isRecord]
    case 'set':
      return ['setOf', 'a Set', ITERABLE[1]]
    case 'unordered':
      return [shape.keyOf ? 'keyedBy' : 'unordered', 'an array', ITERABLE[1]]
    case 'map':
      return ['mapOf', 'a Map', ITERABLE[1]]
    case 'leaf':
      // Only these two leaves have an encoding.
      return [shape.sortKey ? 'ignoreCase' : 'textOrder', ...STRING]
  }
}

/** Names the class or type of a value, but never the value, which may be a secret. */
function typeOf(value: unknown): string {
  const name = isObject(value) && !Array.isArray(value) && classNameOf(value)
  return name ? `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}` : describe(value)
}

export function mismatch(expected: Expected, value: unknown): string {
  const [combinator, description] = expected
  const hint = value == null && expected !== MAP_ENTRY ? ' Use the option nulls, or nullable.' : ''
  return `${combinator}: expected ${description}, but got ${typeOf(value)}.${hint}`
}
