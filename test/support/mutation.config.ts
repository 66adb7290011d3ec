// For `npm run mutate`: the quick tests of the core only, since each mutant runs them again.
import { defineConfig } from 'vitest/config'
import config from '../../vitest.config.js'

export default defineConfig({
  ...config,
  test: {
    ...config.test,
    projects: undefined,
    isolate: false,
    env: { TIER: 'compiled' },
    include: ['test/{structural,field,builder,combinator,class}/*.test.ts'],
    exclude: ['test/structural/laws.test.ts', 'test/field/names.test.ts'],
  },
})
