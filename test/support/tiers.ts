// All that the tests know of when eqby compiles.
import { onTestFinished } from 'vitest'
import { settings } from '../../src/core/compile/settings.js'

/** The settings outlive a test file where files share a process, so the first reading is kept. */
const DEFAULTS = (globalThis[Symbol.for('eqby tests/defaults')] ??= {
  jit: settings.jit,
  hot: settings.hot,
})

/**
 * Left alone, only a hot operation is compiled, and few tests reach one. So the other tiers compile
 * at once. In `plain` the engine forbids it: the first attempt fails, and the fallback takes over.
 */
const TIERS = {
  default: {},
  compiled: { hot: 0 },
  plain: { hot: 0 },
  sourceless: {},
}

export const tier = process.env.TIER
export const canCompile = tier !== 'plain'

/** In the tier `sourceless`, a function's source is what Hermes gives. */
export const hasSources = tier !== 'sourceless'

export const resetSettings = () => void Object.assign(settings, DEFAULTS, TIERS[tier])

/** Changes the settings until the test ends. */
export function useSettings(changes) {
  Object.assign(settings, changes)
  onTestFinished(resetSettings)
}

/** Operations run plain for `calls` calls, and are compiled for the value of the next. */
export const compileAfter = calls => useSettings({ hot: calls })

export const isJitOn = () => settings.jit

/** Calls `listener` with each source that is about to be compiled. Returns a function to stop that. */
function onCompile(listener) {
  const before = globalThis.Function
  const construct = (Real, args) => (listener(args.join()), new Real(...args))
  globalThis.Function = new Proxy(before, { construct })
  return () => void (globalThis.Function = before)
}

/** The sources that are compiled from now until the test ends. */
export function spyOnFunction(onCall = () => {}) {
  const sources = []
  onTestFinished(onCompile(source => (sources.push(source), onCall())))
  return sources
}

/** More calls than any operation needs to turn hot. */
export const MOST_CALLS = 50_000

/** An operation may turn hot a little after its parts. */
const CALLS_BEYOND = 300

/**
 * Repeats `call` until code has been generated, and a little beyond. It throws if that never
 * happens, so it needs an operation that is still cold. Under a ban it only makes some calls.
 */
export function heat(call) {
  let calls = 0
  let compiledAt = canCompile ? undefined : 0
  const stop = onCompile(() => (compiledAt = calls))
  try {
    while (calls < (compiledAt ?? MOST_CALLS) + CALLS_BEYOND) call(calls++)
  } finally {
    stop()
  }
  if (compiledAt === undefined) throw new Error(`Nothing was compiled in ${calls} calls.`)
}
