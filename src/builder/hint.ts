/**
 * What a field has been seen to hold. Compiled code tries that first, and falls back on the general
 * way for anything else, so a hint changes speed and never a result.
 */
import type { FieldData } from '../field/data.js'
import { ARRAY, kindOf, RECORD } from '../structural/kind.js'
import { EQUAL_3, EQUAL_4 } from '../structural/protocol.js'
import { isObject } from '../typeclass/check.js'

/** An `array` holds primitives. A list of keys stands for a plain object of primitives. */
export type Hint = 'string' | 'number' | 'primitive' | 'array' | readonly string[] | 'any'

const MOST_KEYS = 16

/** Without running a getter: the operation itself may have no call to. */
function holdsPrimitive(object: object, key: string): boolean {
  const property = Reflect.getOwnPropertyDescriptor(object, key) ?? { value: undefined }
  return 'value' in property && !isObject(property.value)
}

function hintFor(value: unknown): Hint {
  const type = typeof value
  if (type === 'string' || type === 'number') return type
  if (!isObject(value)) return 'primitive'
  try {
    const kind = kindOf(value)
    if (kind === ARRAY && holdsPrimitive(value, '0')) return 'array'
    const keys = kind === RECORD && Object.keys(value)
    if (keys && keys.length <= MOST_KEYS && keys.every(key => holdsPrimitive(value, key)))
      return keys
  } catch {
    // A proxy that throws is for the operation to meet, if it looks that far.
  }
  return 'any'
}

export const isPrimitive = (hint: Hint | undefined): boolean =>
  hint === undefined || hint === 'string' || hint === 'number' || hint === 'primitive'

function merge(old: Hint | undefined, seen: Hint): Hint {
  if (old === undefined || String(old) === String(seen)) return seen
  return isPrimitive(old) && isPrimitive(seen) ? 'primitive' : 'any'
}

/** The same fields, but noting in `hints` what the structural ones give. */
export const watched = (fields: readonly FieldData[], hints: Map<FieldData, Hint>): FieldData[] =>
  fields.map(field => {
    const { get: inner, using } = field
    function get(a: unknown): unknown {
      const value = inner(a)
      hints.set(field, merge(hints.get(field), hintFor(value)))
      return value
    }
    return using ? field : { ...field, get }
  })

/** Code that runs `otherwise` unless `value` is a plain record with the keys `key0`, `key1`, … alone. */
export const expectKeys = (value: 'a' | 'b', count: number, otherwise: string): string =>
  // Reading a property first tells V8 the shape, and it then knows the prototype for free.
  `if(typeof ${value}!='object'||${value}===null||${value}.equals||${value}[equal3]||${value}[equal4]` +
  `||prototypeOf(${value})!==plain)${otherwise};var n=0;` +
  `for(var k in ${value})if(k!==keys[n++]||!hasOwn.call(${value},k))${otherwise};` +
  `if(n!==${count})${otherwise};`

export const scopeOfKeys = (keys: readonly string[]): Record<string, unknown> => ({
  ...Object.fromEntries(keys.map((key, i) => [`key${i}`, key])),
  keys,
  equal3: EQUAL_3,
  equal4: EQUAL_4,
  prototypeOf: Object.getPrototypeOf,
  plain: Object.prototype,
  // eslint-disable-next-line @typescript-eslint/unbound-method
  hasOwn: Object.prototype.hasOwnProperty,
})
