import assert from 'node:assert/strict'

/** An operation is compiled after 12,000 calls. */
const CALLS = 16_000

/** Repeats a call until it is hot. Unless `compiles` is false, it fails if no code was generated. */
export function heat(call, { compiles = true } = {}) {
  const Real = globalThis.Function
  let generated = 0
  globalThis.Function = new Proxy(Real, {
    construct: (_, args) => (generated++, new Real(...args)),
  })
  try {
    for (let i = 0; i < CALLS; i++) call()
  } finally {
    globalThis.Function = Real
  }
  assert(generated > 0 || !compiles, `Nothing was compiled in ${CALLS} calls.`)
}
