// A test runner for Stryker that stays warm. Vitest's starts a worker for each mutant, and takes hours.
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { bundleSuite, FILES } from './suite.js'

const TIERS = ['compiled', 'plain']

/** Tests that are slower, or that fail outside Vitest, are left out, and a mutant gets this long in all. Both can only lower the score. */
const SLOWEST_TEST_MS = 600
const COVERAGE_MS = 150
const MOST_MS = Number(process.env.MS_PER_MUTANT ?? 1000)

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

/** The result of `run`, the mutants that it reaches, and its time. It is stopped after `limit`. */
async function measure(run, limit = Infinity) {
  const start = performance.now()
  let steps = 0
  stryker.currentTestId = 'now'
  // Stryker's code holds on to the outer object.
  stryker.mutantCoverage ??= { static: {} }
  stryker.mutantCoverage.perTest = {}
  // Stryker's code reads this at every step.
  Object.defineProperty(stryker, 'activeMutant', {
    configurable: true,
    get() {
      if (++steps % 1000 === 0 && performance.now() - start > limit) throw new Error('Too slow.')
      return undefined
    },
  })
  const result = await run()
  delete stryker.activeMutant
  return {
    result,
    hits: stryker.mutantCoverage.perTest.now ?? {},
    ms: Math.ceil(performance.now() - start),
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
    this.load = await bundleSuite({ coverage: false })
    process.on('unhandledRejection', () => {})
  }

  async dryRun() {
    const start = performance.now()
    const loadCovering = await bundleSuite({ coverage: true })
    const tests = []
    const perTest = {}
    const record = (id, hits) => {
      tests.push({ id, name: id, status: 0, timeSpentMs: 0 })
      perTest[id] = hits
    }
    for (const tier of TIERS) {
      for (const file of FILES) {
        const { result: covering, hits } = await measure(() => loadCovering(tier)(file))
        const kept = []
        for (const [index, run] of this.load(tier)(file).entries()) {
          const { result: passed, ms } = await measure(() => passes(run), SLOWEST_TEST_MS)
          if (!passed || ms > SLOWEST_TEST_MS) continue
          kept.push(`${index}:${ms}`)
          record(
            `${tier} ${file} ${index}:${ms}`,
            (await measure(() => passes(covering[index]), COVERAGE_MS)).hits,
          )
        }
        if (kept.length > 0) record(`${tier} ${file} ${kept} load`, hits)
      }
    }
    // Stryker would add any time that no test accounts for to its time limit for each mutant.
    tests[0].timeSpentMs = performance.now() - start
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
      hitLimit: 3e6,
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
