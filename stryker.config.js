// `npm run mutate` takes all these folders, and `FOLDER=walk npm run mutate` takes one.
const FOLDERS = [
  'walk',
  'compile',
  'kind',
  'field',
  'equality',
  'order',
  'print',
  'builder',
  'combinator',
  'class',
  'collection',
]

const { FOLDER } = process.env
if (FOLDER && !FOLDERS.includes(FOLDER)) {
  throw new Error(`FOLDER is "${FOLDER}". Give one of: ${FOLDERS.join(', ')}.`)
}

export default {
  testRunner: 'vitest',
  mutate: (FOLDER ? [FOLDER] : FOLDERS).map(folder => `src/${folder}/**/*.ts`),
  incremental: true,
  dryRunTimeoutMinutes: 60,
  thresholds: { break: 90 },
  ignorePatterns: ['dist', '.scratch'],
}
