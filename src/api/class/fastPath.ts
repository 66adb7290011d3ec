/**
 * What `isEqual`, `buildHashCode` and `buildCompareTo` share for up to six bare accessors.
 *
 * They are shaped for the JIT, and `bench/overrides.js` measures them. A user's method makes its
 * accessors anew on each call. If V8 inlines our function there, and no accessor escapes from it, V8
 * never makes them, and what is left is the hand-written method. So:
 * - Each accessor is a parameter, and is called from a place of its own.
 * - The bodies are small: V8 inlines no function of over 460 bytes of bytecode, and about 700 with its
 *   helpers. It counts each helper that it has once inlined there, which differs from run to run. So all
 *   other work is out of line. What a list of bare accessors reaches gets values, never an accessor.
 * - `arguments` is only handed on by `apply`, or has its length read first, and held against constants.
 * - Classes are tested where V8 knows them: at the very start, and right after the first read.
 */
import { mayEqual } from './classCheck.js'

/** V8 inlines only so much code. It never inlines through a proxy, so this work takes none of that room. */
export const outOfLine = <F extends object>(rare: F): F => new Proxy(rare, {})

/** The same for a whole list, which a proxy is slow to hand on. V8 cannot know what the array holds. */
export function listOutOfLine<F extends (...list: never[]) => unknown>(general: F): F {
  const box = [general] as const
  return ((...list): unknown => Reflect.apply(box[0], undefined, list)) as F
}

const byClassRule = /* @__PURE__ */ outOfLine(mayEqual)

/** Given the number of arguments and the third to eighth: whether one is no accessor, or there are more. */
export function hasOther(
  length: number,
  c?: unknown,
  d?: unknown,
  e?: unknown,
  f?: unknown,
  g?: unknown,
  h?: unknown,
): boolean {
  return (
    (typeof c !== 'function' && length > 2) ||
    (typeof d !== 'function' && length > 3) ||
    (typeof e !== 'function' && length > 4) ||
    (typeof f !== 'function' && length > 5) ||
    (typeof g !== 'function' && length > 6) ||
    (typeof h !== 'function' && length > 7) ||
    length > 8
  )
}

/** Whether an accessor may be given `b`: it is of the class of `a` or of a subclass, or may equal it. */
export function mayRead(a: object, b: unknown): boolean {
  try {
    if (b instanceof a.constructor) return true
  } catch {
    // The class rule has the last word.
  }
  return byClassRule(a, b)
}

/** `mayEqual`, for a `b` that may be read. */
export function areAlike(a: object, b: unknown): boolean {
  return Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b as object) || byClassRule(a, b)
}
