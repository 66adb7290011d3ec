/**
 * The fast path of `isEqual`, `buildHashCode` and `buildCompareTo`, for up to six accessors without options.
 *
 * They are shaped for the JIT, and `bench/overrides.js` measures them. A user's method creates new
 * accessors on each call. If V8 inlines our function there, and no accessor escapes from it, V8 never
 * allocates them, and the result is as fast as a hand-written method. That takes the following:
 * - Each accessor is a separate parameter, with a call site of its own.
 * - The bodies are small: V8 inlines no function of over 460 bytes of bytecode, and about 700 with its
 *   helpers. Which helpers count differs from run to run, so all other work is kept from being
 *   inlined. On the fast path, such work receives the values of the fields and never an accessor.
 * - `arguments` is only passed to `apply`, or its length is read first and compared with constants.
 * - Classes are checked where V8 knows the hidden classes: at the start, and right after the first read.
 */
import { mayEqual } from './classCheck.js'

/** Keeps a function from being inlined, since V8 never inlines through a proxy. */
export const outOfLine = <F extends object>(rare: F): F => new Proxy(rare, {})

/**
 * The same for a function with many arguments, which a proxy is slow to pass. V8 cannot know which
 * function the array holds.
 */
export function listOutOfLine<F extends (...list: never[]) => unknown>(general: F): F {
  const box = [general] as const
  return ((...list): unknown => Reflect.apply(box[0], undefined, list)) as F
}

const fullClassCheck = /* @__PURE__ */ outOfLine(mayEqual)

/**
 * Takes the number of arguments, and the third to the eighth. Returns true if one of those is not a
 * function, or if there are more.
 */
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

/**
 * Whether it is safe to call an accessor on `b`: it is of the class of `a` or a subclass, or passes
 * the class check.
 */
export function mayRead(a: object, b: unknown): boolean {
  try {
    if (b instanceof a.constructor) return true
  } catch {
    // `a.constructor` is not a class, or a proxy threw. The full check decides.
  }
  return fullClassCheck(a, b)
}

/** `mayEqual`, for a `b` that has passed `mayRead`. */
export function areAlike(a: object, b: unknown): boolean {
  return Reflect.getPrototypeOf(a) === Reflect.getPrototypeOf(b as object) || fullClassCheck(a, b)
}
