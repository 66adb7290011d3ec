/**
 * A guard is a quick test that a value has the layout that code was compiled for. A value that
 * passes has the same kind as the sample that the code was compiled from.
 */
import { compile, numbered } from '../compile/compile.js'
import { isPlain, type Props } from '../internal/objects.js'
import { EQUAL_3, EQUAL_4 } from '../internal/protocol.js'

export type Guard = (value: unknown) => boolean

// Shaped for the JIT: each guard is a new function, and reads a property first. V8 then knows the hidden
// class of the value, so the tests of its prototype and its methods cost nothing.

/** Code that returns false unless the own enumerable keys of `value` are `keys`, in order. */
export const EXPECT_KEYS = `
    let count = 0
    for (const key in value) {
      if (key !== keys[count++] || !Object.prototype.hasOwnProperty.call(value, key)) return false
    }
    if (count !== keys.length) return false`

export const compileIsRecordWith = (keys: readonly string[]): Guard =>
  compile(
    'value',
    { EQUAL_3, keys },
    `
    if (typeof value !== 'object' || value === null || value[EQUAL_3]) return false
    if (Reflect.getPrototypeOf(value) !== Object.prototype || Array.isArray(value)) return false
    ${EXPECT_KEYS}
    return true`,
  )

/** The methods that make an object decide its own equality. */
const EQUALS_KEYS = ['equals', EQUAL_3, EQUAL_4]

/**
 * The properties that must match the sample's if the sample has an `equals`. Mongoose sets
 * `$__isNested` on a nested path, which has another kind than a document of the same prototype.
 */
const METHOD_KEYS = ['equals', EQUAL_3, EQUAL_4, 'hashCode', 'compareTo', '$__isNested']

/** The guard for objects of the sample's class, with its methods and, if they are given, its `keys`. */
function compileIsLike(sample: Props, keys: readonly string[] | undefined): Guard {
  const checkedKeys = sample.equals ? METHOD_KEYS : EQUALS_KEYS
  const expected = checkedKeys.map(key => sample[key])
  return compile(
    'value',
    {
      ...numbered('key', checkedKeys),
      ...numbered('expected', expected),
      prototype: Reflect.getPrototypeOf(sample),
      keys,
    },
    `
    if (typeof value !== 'object' || value === null) return false
    if (${checkedKeys.map((_, i) => `value[key${i}] !== expected${i}`).join(' || ')}) return false
    if (Reflect.getPrototypeOf(value) !== prototype) return false
    ${keys ? EXPECT_KEYS : ''}
    return true`,
  )
}

/** The guard for objects like the sample. `keys` are given if it is compared by its properties. */
export function guardFor(sample: object, keys?: readonly string[]): Guard {
  if (Array.isArray(sample)) return Array.isArray
  return keys && isPlain(sample) ? compileIsRecordWith(keys) : compileIsLike(sample as Props, keys)
}
