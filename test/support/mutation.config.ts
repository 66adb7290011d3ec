// For `npm run mutate`. Each mutant runs the tests again until one fails, so quick ones go first.
import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import config from '../../vitest.config.js'

const include = [
  'test/structural/equals.test.ts',
  'test/structural/compare.test.ts',
  'test/structural/show.test.ts',
  'test/field/field.test.ts',
  'test/class/caseClass.test.ts',
  'test/builder/builders.test.ts',
  'test/class/overrides.test.ts',
  'test/builder/tiers.test.ts',
  'test/structural/edges.test.ts',
  'test/builder/templates.test.ts',
  'test/structural/walk.test.ts',
  'test/class/hierarchies.test.ts',
]

class InOrder extends BaseSequencer {
  async sort(files) {
    const place = file => include.findIndex(path => file.moduleId.endsWith(path))
    return files.toSorted((a, b) => place(a) - place(b))
  }
}

export default defineConfig({
  ...config,
  test: {
    ...config.test,
    projects: undefined,
    isolate: false,
    env: { TIER: 'compiled', FEW_RUNS: 'yes' },
    sequence: { sequencer: InOrder },
    include,
  },
})
