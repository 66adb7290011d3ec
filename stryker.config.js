const folders =
  'typeclass walk shape structural field learn view builder combinator class collection'

export default {
  plugins: ['./scripts/mutation/runner.js'],
  testRunner: 'warm',
  mutate: [
    ...folders.split(' ').map(folder => `src/${folder}/**/*.ts`),
    '!src/typeclass/shared.ts',
  ],
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
  dryRunTimeoutMinutes: 15,
  // The runner has a time limit of its own, so this one need not grow with the tests.
  timeoutFactor: 0,
  timeoutMS: 5000 + Number(process.env.MS_PER_MUTANT ?? 1000),
  maxTestRunnerReuse: 1000,
  thresholds: { break: 90 },
  ignorePatterns: ['dist', 'reports', '.scratch'],
}
