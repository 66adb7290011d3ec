// `npm test` is the mode `quick`. Any other mode is the full run.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { bundled } from './test/support/bundled.js'
import { folderToMutate, TESTS_BY_FOLDER } from './test/support/mutation.js'
import { plainReExports } from './test/support/reExports.js'

const src = fileURLToPath(new URL('src', import.meta.url))

const ALL = ['test/**/*.test.ts']

/** These are about the pages, the package and the linter, or need an instance to start cold. */
const ONCE = ['test/*.test.ts', 'test/eslint/*.test.ts', 'test/oracle/heated*.test.ts']

/** These hold every template against its plain form. */
const TEMPLATES = [
  'test/oracle/oracle.test.ts',
  'test/api/builder/{builders,allFields}.test.ts',
  'test/api/combinator/*.test.ts',
  'test/core/field/field.test.ts',
]

/** Where code generation is forbidden, a field list has a plain form of its own. */
const FALLBACK = [
  'test/api/builder/builders.test.ts',
  'test/core/compile/*.test.ts',
  'test/core/field/{field,specialize}.test.ts',
]

/** These are about names, `allFields` and secrets, which go another way where functions have no source. */
const SOURCELESS = [
  'test/core/field/!(specialize).test.ts',
  'test/api/builder/{allFields,props}.test.ts',
  'test/core/print/secrets/**/*.test.ts',
  'test/core/print/show.test.ts',
  'test/{api/combinator,report}/secrets.test.ts',
]

/** This changes Vitest's own matchers, so it may not share a process with other files. */
const ALONE = ['test/testing/equalityTester.test.ts']

const BANNED = { execArgv: ['--disallow-code-generation-from-strings'] }
const TYPES = {
  typecheck: { enabled: true, tsconfig: 'test/tsconfig.json', include: ['test/**/*.test-d.ts'] },
}

/** test/support/tiers.ts says what each tier is. */
const tier = (name: string, options: object, env = {}) => ({
  name,
  setupFiles: ['test/support/setup.ts'],
  testTimeout: 120_000,
  env: { TIER: name, ...env },
  ...options,
})

const quickProject = (plugins: object[], name: string, options: object) => ({
  plugins,
  test: tier(name, { isolate: false, ...options }, { SHARE_OF_RUNS: '0.1' }),
})

function quick() {
  const plugins = [bundled(src)]
  return [
    quickProject(plugins, 'default', { include: ALL, exclude: ALONE }),
    quickProject(plugins, 'compiled', { include: TEMPLATES }),
    quickProject(plugins, 'plain', { include: FALLBACK, ...BANNED }),
    quickProject(plugins, 'sourceless', { include: ['test/core/field/sourceless.test.ts'] }),
  ]
}

const alias = [
  { find: /^eqby$/, replacement: `${src}/index.ts` },
  { find: /^eqby\/(.+)$/, replacement: `${src}/$1/index.ts` },
]

function full() {
  const project = (name: string, options: object) => ({
    plugins: [plainReExports],
    resolve: { alias },
    test: tier(name, { include: ALL, ...options }),
  })
  return [
    project('default', TYPES),
    project('compiled', { exclude: ONCE }),
    project('plain', { exclude: ONCE, ...BANNED }),
    project('sourceless', { include: SOURCELESS }),
  ]
}

/** Stryker runs tests in threads, where code generation cannot be forbidden. */
function mutation() {
  const plugins = [bundled(src)]
  return Object.entries(TESTS_BY_FOLDER[folderToMutate()]).map(([name, files]) =>
    quickProject(plugins, name, { include: ['loading', ...files].map(it => `test/${it}.test.ts`) }),
  )
}

export default defineConfig(({ mode }) => ({
  test: {
    projects: process.env.STRYKER_MUTATOR_WORKER ? mutation() : mode === 'quick' ? quick() : full(),
  },
}))
