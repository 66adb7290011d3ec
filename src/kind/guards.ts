/** The tests that a value has the shape that was learnt. Each implies what `kindOf` would say. */
import { compile } from '../compile/compile.js'
import { EQUAL_3, EQUAL_4 } from '../internal/protocol.js'

export type Guard = (value: unknown) => boolean

// Shaped for the JIT: each guard is compiled anew and reads a property first. That tells V8 the
// few hidden classes that it sees, and the prototype and the missing methods then cost nothing.

export const compileIsDate = (): Guard =>
  compile(
    'value',
    { EQUAL_3, EQUAL_4, prototype: Date.prototype },
    `
    return typeof value === 'object' && value !== null &&
      !value.equals && !value[EQUAL_3] && !value[EQUAL_4] &&
      Reflect.getPrototypeOf(value) === prototype`,
  )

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
