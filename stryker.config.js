export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/support/mutation.config.ts', related: false },
  mutate: ['src/structural/*.ts', 'src/builder/*.ts', 'src/class/*.ts'],
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
  incremental: true,
  thresholds: { break: 90 },
  ignorePatterns: ['dist', 'reports', '.scratch'],
}
