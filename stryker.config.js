// `FOLDER=walk npm run mutate` takes one folder of src.
import { folderToMutate } from './test/support/mutation.js'

const folder = folderToMutate()

export default {
  testRunner: 'vitest',
  // The tests load a bundle, in which Vitest cannot see which files they use.
  vitest: { related: false },
  mutate: [`src/{,api/,core/}${folder}/**/*.ts`],
  incremental: true,
  incrementalFile: `reports/mutation/${folder}.json`,
  htmlReporter: { fileName: `reports/mutation/${folder}.html` },
  // A mutant that runs out of time counts as killed, so a busy machine must not pass for one.
  timeoutMS: 15_000,
  thresholds: { break: 90 },
  ignorePatterns: ['dist', '.scratch', 'reports'],
}
