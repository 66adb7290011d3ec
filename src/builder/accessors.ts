/**
 * Equality over bare accessors with no code generation, for `isEqual` and for the plain form of
 * the usual field list. Shaped for the JIT: V8 inlines accessors that arrive as fixed parameters,
 * and none in a loop.
 */
import type { Accessor } from '../field/data.js'

export type Get = Accessor<unknown>

export const areAccessors = (fields: readonly unknown[]): fields is Get[] =>
  fields.every(field => typeof field === 'function')

/** For two values that are not identical: whether that alone shows them to be unequal. */
export const plainlyDiffer = (x: unknown, y: unknown): boolean =>
  typeof x === 'object' ? typeof y !== 'object' : x === x || y === y

/**
 * The answer, or else the values that are left to compare, two by two. The caller does that itself,
 * which saves a stack frame at each level of a deep value.
 */
export type FirstPass = boolean | unknown[]

function passOver(
  a: unknown,
  b: unknown,
  accessors: readonly (Get | undefined)[],
  waiting?: unknown[],
): FirstPass {
  for (const get of accessors) {
    if (get === undefined) continue
    const x = get(a)
    const y = get(b)
    if (x === y) continue
    if (plainlyDiffer(x, y)) return false
    ;(waiting ??= []).push(x, y)
  }
  return waiting ?? true
}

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
  else return more.length === 0 || passOver(a, b, more)
  return !plainlyDiffer(x, y) && passOver(a, b, [f1, f2, f3, ...more].slice(read), [x, y])
}
