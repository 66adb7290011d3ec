/**
 * Equality over bare accessors with no code generation, for `isEqual` and for the plain form of
 * the usual field list. Shaped for the JIT: V8 inlines accessors that arrive as fixed parameters,
 * and none in a loop.
 */
import type { Accessor } from '../field/data.js'
import { plainlyDiffer } from '../structural/equals.js'

export type Get = Accessor<unknown>

export function areAccessors(fields: readonly unknown[]): fields is Get[] {
  for (let i = 0; i < fields.length; i++) if (typeof fields[i] !== 'function') return false
  return fields.length > 0
}

/**
 * The answer, or else the values that are left to compare, two by two. The caller does that itself,
 * which saves a stack frame at each level of a deep value.
 */
export type FirstPass = boolean | unknown[]

function passOver(
  a: unknown,
  b: unknown,
  accessors: readonly (Get | undefined)[],
  from: number,
  waiting: unknown[],
): FirstPass {
  for (let i = from; i < accessors.length; i++) {
    const get = accessors[i]
    if (get === undefined) break
    const x = get(a)
    const y = get(b)
    if (x === y) continue
    if (plainlyDiffer(x, y)) return false
    waiting.push(x, y)
  }
  return waiting
}

const listOf = <F>(f1: F, f2: F, f3: F, more: readonly F[]): F[] => [f1, f2, f3, ...more]

export function firstPass(
  a: unknown,
  b: unknown,
  f0: Get,
  f1: Get | undefined,
  f2: Get | undefined,
  f3: Get | undefined,
  more: readonly Get[],
): FirstPass {
  let x, y, read
  if ((x = f0(a)) !== (y = f0(b))) read = 0
  else if (f1 !== undefined && (x = f1(a)) !== (y = f1(b))) read = 1
  else if (f2 !== undefined && (x = f2(a)) !== (y = f2(b))) read = 2
  else if (f3 !== undefined && (x = f3(a)) !== (y = f3(b))) read = 3
  else return more.length === 0 || passOver(a, b, more, 0, [])
  return !plainlyDiffer(x, y) && passOver(a, b, listOf(f1, f2, f3, more), read, [x, y])
}
