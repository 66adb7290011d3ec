import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url))

/** These build programs of their own, or start other processes, and so run once. */
const ONCE = ['test/*.test.ts', 'test/**/*.process.test.ts']

/** The same tests run on each way of running a field list. test/support/setup.ts reads `TIER`. */
const tier = (name: string, execArgv: string[] = []) => ({
  extends: true as const,
  test: { name, include: ['test/**/*.test.ts'], exclude: ONCE, env: { TIER: name }, execArgv },
})

export default defineConfig({
  resolve: {
    alias: [
      { find: /^eqby$/, replacement: source('index.ts') },
      { find: /^eqby\/(.+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    projects: [
      tier('compiled'),
      tier('watched'),
      tier('plain', ['--disallow-code-generation-from-strings']),
      {
        extends: true,
        test: {
          name: 'once',
          include: ONCE,
          typecheck: { enabled: true, tsconfig: 'test/tsconfig.json' },
        },
      },
    ],
  },
})
