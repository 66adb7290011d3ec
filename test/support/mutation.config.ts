// For `npm run mutate`: the tests of the core only, since each mutant runs them again.
import { defineConfig } from 'vitest/config'
import config from '../../vitest.config.js'

export default defineConfig({
  ...config,
  test: {
    ...config.test,
    projects: undefined,
    env: { TIER: 'compiled' },
    include: ['test/{structural,field,builder,combinator,class,collection}/*.test.ts'],
  },
})
