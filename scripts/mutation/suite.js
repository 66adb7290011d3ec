// The tests as one bundle, which can be loaded afresh in milliseconds, with Vitest's own matchers.
import * as matchers from '@vitest/expect'
import * as spies from '@vitest/spy'
import * as chai from 'chai'
import { build } from 'esbuild'
import fc from 'fast-check'
import * as eastAsianWidth from 'get-east-asian-width'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'
import stringWidth from 'string-width'

for (const plugin of [
  matchers.JestExtend,
  matchers.JestChaiExpect,
  matchers.JestAsymmetricMatchers,
])
  chai.use(plugin)

const expect = Object.assign(chai.expect, {
  unreachable: () => chai.assert.fail('unreachable'),
  addEqualityTesters: matchers.addCustomEqualityTesters,
})

const require = createRequire(resolve('package.json'))

/** The first would leave its tester on, and the others start programs or write files. */
const isLeftOut = file => /equalityTester|^[^/]+$/.test(file)

export const FILES = readdirSync('test', { recursive: true }).filter(
  file => file.endsWith('.test.ts') && !isLeftOut(file),
)

const ourOwn = {
  name: 'eqby',
  setup(bundler) {
    bundler.onResolve({ filter: /^eqby/ }, ({ path }) => ({
      path: resolve(`src${path.slice(4)}/index.ts`),
    }))
    // Each load gets shared state of its own.
    bundler.onLoad({ filter: /typeclass.shared\.ts$/ }, ({ path }) => ({
      contents: `const store = {}\n${readFileSync(path, 'utf8').replaceAll('globalThis', 'store')}`,
      loader: 'ts',
    }))
  },
}

/** Stryker's code counts every step, which takes most of the time. Only the first run needs that. */
const withoutCoverage = code => code.replace(/function stryCov_\w+\(\) \{/g, '$& return;')

function collector() {
  const tests = []
  const withEach = define =>
    Object.assign(define, {
      each: rows => (name, run) =>
        rows.forEach(row =>
          define(name, () => (rows.every(Array.isArray) ? run(...row) : run(row))),
        ),
    })
  const modified = define =>
    Object.assign(withEach(define), {
      skipIf: skip => (skip ? withEach(() => {}) : define),
      runIf: run => define.skipIf(!run),
    })
  const after = []
  const vitest = {
    test: modified((...args) => tests.push(args.at(-1))),
    describe: modified((_, run) => run()),
    afterEach: run => after.push(run),
    onTestFinished: run => after.push(run),
    expect,
    vi: {
      ...spies,
      stubGlobal: (name, value) => (globalThis[name] = value),
      // The runner puts `Function` back, and the tests replace nothing else.
      unstubAllGlobals() {},
    },
  }
  return { tests, after, vitest }
}

/** Gives a function that loads the source afresh, on a tier. That gives one that loads a file's tests. */
export async function bundleSuite({ coverage }) {
  const contents = `exports.shared = require('./src/typeclass/shared.ts').shared
    exports.files = { ${FILES.map(file => `'${file}': () => require('./test/${file}')`)} }`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    keepNames: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL('package.json')) },
    plugins: [ourOwn],
    logLevel: 'error',
    write: false,
  })
  const evaluate = compileFunction(
    coverage ? outputFiles[0].text : withoutCoverage(outputFiles[0].text),
    ['exports', 'require'],
  )
  return tier => {
    Object.assign(process.env, { TIER: tier, SHARE_OF_RUNS: '0.1' })
    fc.configureGlobal({ seed: 20261221, numRuns: 20, endOnFailure: true })
    const { tests, after, vitest } = collector()
    const bundle = {}
    const modules = { vitest, 'string-width': stringWidth, 'get-east-asian-width': eastAsianWidth }
    evaluate(bundle, name => modules[name] ?? require(name))
    const loaded = new Map()
    return file => {
      if (!loaded.has(file)) {
        Object.assign(bundle.shared, { hot: 0, jit: tier !== 'plain' })
        bundle.files[file]()
        const hooks = after.splice(0)
        const withHooks = run => async () => {
          process.env.TIER = tier
          try {
            await run()
          } finally {
            for (const hook of [...hooks, ...after.splice(0)]) hook()
          }
        }
        loaded.set(file, tests.splice(0).map(withHooks))
      }
      return loaded.get(file)
    }
  }
}
