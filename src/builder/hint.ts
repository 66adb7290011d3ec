/**
 * What a field has been seen to hold. Compiled code tries that first, and falls back on the general
 * way for anything else, so a hint changes speed and never a result.
 */
import type { FieldData } from '../field/data.js'
import { kindOf, RECORD } from '../structural/kind.js'
import { EQUAL_3, EQUAL_4, type Props } from '../structural/protocol.js'
import { isObject } from '../typeclass/check.js'

/**
 * The `typeof` of a primitive, `mixed` primitives, an `array` of them, a plain object of them with
 * these keys, or any `object`.
 */
export type Hint = string | readonly string[]

const MOST_KEYS = 16

/** Without running a getter: the operation itself may have no call to. */
function holdsPrimitive(object: object, key: string): boolean {
  const { get, value } = (Object.getOwnPropertyDescriptor(object, key) ?? {}) as Props
  return !get && !isObject(value)
}

function hintFor(value: unknown): Hint {
  if (!isObject(value)) return value === null ? 'mixed' : typeof value
  try {
    if (Array.isArray(value)) return holdsPrimitive(value, '0') ? 'array' : 'object'
    const keys = kindOf(value) === RECORD && Object.keys(value)
    if (keys && keys.length <= MOST_KEYS && keys.every(key => holdsPrimitive(value, key)))
      return keys
  } catch {
    // A proxy that throws is for the operation to meet, if it looks that far.
  }
  return 'object'
}

export const isPrimitive = (hint: Hint | undefined): boolean =>
  hint !== 'object' && hint !== 'array' && !isObject(hint)

const merge = (seen: Hint, old = seen): Hint =>
  String(old) === String(seen) ? seen : isPrimitive(old) && isPrimitive(seen) ? 'mixed' : 'object'

/** The same fields, but noting in `hints` what the structural ones give. */
export const watched = (fields: readonly FieldData[], hints: Map<FieldData, Hint>): FieldData[] =>
  fields.map(field =>
    field.using
      ? field
      : {
          ...field,
          get(a) {
            const value = field.get.call(undefined, a)
            hints.set(field, merge(hintFor(value), hints.get(field)))
            return value
          },
        },
  )

/** Code that runs `otherwise` unless `value` is a plain record with just the `keys`, in order. */
export const expectKeys = (value: 'a' | 'b', otherwise: string): string =>
  // Reading a property first tells V8 the shape, and it then knows the prototype for free.
  (
    "if(typeof #!='object'||#===null||#.equals||#[equal3]||#[equal4]" +
    `||Reflect.getPrototypeOf(#)!==Object.prototype)${otherwise};var i=0;for(var key in #)` +
    `if(key!==keys[i++]||!Object.prototype.hasOwnProperty.call(#,key))${otherwise};` +
    `if(i!==keys.length)${otherwise};`
  ).replaceAll('#', value)

export const scopeOfKeys = (keys: readonly string[]): object => ({
  keys,
  equal3: EQUAL_3,
  equal4: EQUAL_4,
})
