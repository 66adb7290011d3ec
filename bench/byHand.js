// The library's mixing, written out as someone would who hashed by hand.
export const SEED = 0x2545f491

/** The start and the end of a list of fields. */
export const START = 0x1b873593
export const END = 0x68e31da4

export function mix(hash, value) {
  const product = Math.imul(hash ^ value, 0x9e3779b1)
  return product ^ (product >>> 15)
}

export function text(string) {
  let hash = 0x811c9dc5 | 0
  for (let i = 0; i < string.length; i++) hash = Math.imul(hash ^ string.charCodeAt(i), 0x01000193)
  return hash
}

const float = new Float64Array(1)
const halves = new Int32Array(float.buffer)

export function number(n) {
  if ((n | 0) === n) return n | 0
  float[0] = n
  return mix(mix(SEED, halves[0]), halves[1])
}
