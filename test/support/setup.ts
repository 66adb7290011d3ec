import fc from 'fast-check'
import { afterAll, expect, vi } from 'vitest'
import { runs } from './runs.js'
import { hasSources, resetSettings } from './tiers.js'

// Nobody reads the case that kills a mutant, so it is not shrunk.
const endOnFailure = 'STRYKER_MUTATOR_WORKER' in process.env
fc.configureGlobal({ seed: 20261221, numRuns: runs(200), endOnFailure })

// Where files share a process, each still starts with a library that has compiled nothing.
vi.resetModules()
resetSettings()

// A template with a mistake in it would pass for a ban, and every test would pass on the plain form.
const Real = globalThis.Function
globalThis.Function = new Proxy(Real, {
  construct(_, args) {
    try {
      return new Real(...args)
    } catch (error) {
      if (error instanceof SyntaxError) queueMicrotask(() => expect.unreachable(args.at(-1)))
      throw error
    }
  },
})
afterAll(() => void (globalThis.Function = Real))

if (!hasSources) {
  const { toString } = Real.prototype
  Real.prototype.toString = function () {
    const source = toString.call(this)
    return source.endsWith('[native code] }') ? source : `function ${this.name}() { [bytecode] }`
  }
  afterAll(() => void (Real.prototype.toString = toString))
}
