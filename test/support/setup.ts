import fc from 'fast-check'
import { shared } from '../../src/typeclass/shared.js'
import { runs } from './runs.js'

fc.configureGlobal({ seed: 20261221, numRuns: runs(200) })

// Left alone, only a hot operation is compiled, and few tests would reach one. In the plain tier
// the engine forbids code generation, so the first attempt fails and the fallback takes over.
const tier = process.env.TIER
if (tier) Object.assign(shared, { hot: 0, watch: tier === 'watched' ? 1 : 0 })
