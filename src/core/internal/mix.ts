/** The arithmetic of hashing. */

/** The initial value for a hash of several values. */
export const SEED = 0x2545f491

/**
 * The hash of a field list starts and ends with its own constants. Otherwise the hash of a field
 * could equal the running hash and cancel it, so that `(1, x, [x])` would hash alike for every `x`.
 */
export const LIST_START = 0x1b873593
export const LIST_END = 0x68e31da4

const MULTIPLIER = 0x9e3779b1 | 0

/** Folds `value` into `hash`. The shift brings the well-mixed high bits down to the low ones. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, MULTIPLIER)
  return product ^ (product >>> 15)
}

/**
 * The code for `hash = mix(hash, value)`. V8 limits how much it inlines into one function, so
 * avoiding a call here leaves more of that budget for the other calls.
 */
export const mixIntoHash = (value: string): string => `
    hash = Math.imul(hash ^ ${value}, ${MULTIPLIER})
    hash ^= hash >>> 15`

/** One more round, so that the last value mixed in reaches every bit. */
export const finish = (hash: number): number => mix(hash, 0)

/** Members are scrambled and then summed, so that their order does not affect the hash. */
export const addMember = (sum: number, member: number): number =>
  (sum + finish(mix(SEED, member))) | 0

export const addEntry = (sum: number, key: number, value: number): number =>
  (sum + finish(mix(mix(SEED, key), value))) | 0

/** FNV-1a over UTF-16 code units. */
export function hashString(text: string): number {
  let hash = 0x811c9dc5 | 0
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash
}

const float = /* @__PURE__ */ new Float64Array(1)
const halves = /* @__PURE__ */ new Int32Array(float.buffer)

function hashFloat(n: number): number {
  // NaN has many bit patterns, and all are equal.
  if (n !== n) return 0x7ff80000
  float[0] = n
  return mix(mix(SEED, halves[0]!), halves[1]!)
}

/** `0` and `-0` hash alike. */
export const hashNumber = (n: number): number => ((n | 0) === n ? n | 0 : hashFloat(n))
