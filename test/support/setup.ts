import fc from 'fast-check'
import { expect } from 'vitest'
import { shared } from '../../src/typeclass/shared.js'
import { runs } from './runs.js'

fc.configureGlobal({ seed: 20261221, numRuns: runs(200) })

// Left alone, only a hot operation is compiled, and few tests would reach one. In the plain tier
// the engine forbids code generation, so the first attempt fails and the fallback takes over.
const tier = process.env.TIER
if (tier) Object.assign(shared, { hot: 0, watch: tier === 'watched' ? 1 : 0 })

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
