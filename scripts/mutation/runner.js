// A test runner for Stryker that stays warm. Vitest's starts a worker for each mutant, and takes hours.
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { bundleSuite, FILES } from './suite.js'

const TIERS = ['watched', 'plain']

/** Tests that are slower, or that fail outside Vitest, are left out, and a mutant gets this long in all. Both can only lower the score. */
const SLOWEST_TEST_MS = 600
const MOST_MS = Number(process.env.MS_PER_MUTANT ?? 2000)

const stryker = (globalThis.__stryker__ ??= {})

// A template with a mistake in it would pass for a ban on code generation.
let brokenTemplate = false
const Real = Function
const { toString } = Function.prototype
const Watched = new Proxy(Real, {
  construct(_, args) {
    try {
      return new Real(...args)
    } catch (error) {
      brokenTemplate ||= error instanceof SyntaxError
      throw error
    }
  },
})

async function passes(run) {
  globalThis.Function = Watched
  brokenTemplate = false
  try {
    await run()
    return !brokenTemplate
  } catch {
    return false
  } finally {
    Real.prototype.toString = toString
  }
}

/** An id is the tier, the file, the test's position and its time. What loads a file lists them all. */
function parse(id) {
  const [tier, file, tests] = id.split(' ')
  return tests.split(',').map(test => {
    const [index, ms] = test.split(':').map(Number)
    return { key: `${tier} ${file} ${index}`, tier, file, index, ms, direct: !id.endsWith(' load') }
  })
}

class Runner {
  /** When each test last killed a mutant. Neighbouring mutants tend to fall to the same tests. */
  lastKill = new Map()
  kills = 0

  capabilities() {
    return { reloadEnvironment: true }
  }

  async init() {
    this.load = await bundleSuite()
    process.on('unhandledRejection', () => {})
  }

  async dryRun() {
    const tests = []
    const perTest = {}
    const record = (id, hits, timeSpentMs) => {
      tests.push({ id, name: id, status: 0, timeSpentMs })
      perTest[id] = hits
    }
    let deadline
    let reads = 0
    // Instrumented code reads this at every step, and so a slow test can be stopped.
    Object.defineProperty(stryker, 'currentTestId', {
      configurable: true,
      get() {
        if (++reads % 1000 === 0 && performance.now() > deadline) throw new Error('Too slow.')
        return 'now'
      },
    })
    const covering = async (run, limit = Infinity) => {
      stryker.mutantCoverage = { static: {}, perTest: {} }
      const start = performance.now()
      deadline = start + limit
      const result = await run()
      return [
        result,
        stryker.mutantCoverage.perTest.now ?? {},
        Math.ceil(performance.now() - start),
      ]
    }
    for (const tier of TIERS) {
      for (const file of FILES) {
        const [runs, loadHits] = await covering(() => this.load(tier)(file))
        const kept = []
        for (const [index, run] of runs.entries()) {
          const [passed, hits, ms] = await covering(() => passes(run), SLOWEST_TEST_MS)
          if (!passed || ms > SLOWEST_TEST_MS) continue
          kept.push(`${index}:${ms}`)
          record(`${tier} ${file} ${index}:${ms}`, hits, ms)
        }
        if (kept.length > 0) record(`${tier} ${file} ${kept} load`, loadHits, 0)
      }
    }
    delete stryker.currentTestId
    return { status: 'complete', tests, mutantCoverage: { static: {}, perTest } }
  }

  async mutantRun({ activeMutant, testFilter }) {
    const cost = test =>
      (test.direct ? 0 : 1e9) + test.ms - (this.lastKill.get(test.key) ?? 0) * 1000
    const tests = testFilter.flatMap(parse).sort((a, b) => cost(a) - cost(b))
    Object.assign(stryker, {
      activeMutant: activeMutant.id,
      currentTestId: undefined,
      hitCount: 0,
      hitLimit: 2e7,
    })
    const loaders = {}
    const done = new Set()
    const start = performance.now()
    for (const { key, tier, file, index } of tests) {
      if (performance.now() - start > MOST_MS) break
      if (done.size === done.add(key).size) continue
      stryker.hitCount = 0
      if (await passes(() => (loaders[tier] ??= this.load(tier))(file)[index]())) continue
      this.lastKill.set(key, ++this.kills)
      return { status: 'killed', killedBy: [], failureMessage: key, nrOfTests: done.size }
    }
    return { status: 'survived', nrOfTests: done.size }
  }
}

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, 'warm', () => new Runner()),
]
