import js from '@eslint/js'
// This is the plugin in dist, which `npm ci` builds. After changing it, run `npm run build`.
import eqby from 'eqby/eslint'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-eslint'

const within = (parent, folders) => folders.map(folder => `${parent}/${folder}`)

/** Each of these folders of src may import only from those before it. */
const LAYERS = [
  ...within('core', [
    'typeclass',
    'internal',
    'identity',
    'walk',
    'compile',
    'kind',
    'field',
    'shape',
    'equality',
    'order',
    'print',
  ]),
  ...within('api', ['builder', 'combinator', 'class', 'collection', 'sort', 'value', 'share']),
]
const REPORT_LAYERS = within('report', ['text', 'read', 'export', 'diff', 'reconcile'])

/** No entry point imports from another. */
const ENTRY_POINTS = [
  'mini',
  'report',
  'fingerprint',
  'io-ts',
  'schema',
  'testing',
  'java',
  'eslint',
]

const zone = (folder, barred, message) => ({
  target: `src/${folder}`,
  from: barred.map(it => `src/${it}`),
  message,
})

const above = (layers, others) =>
  layers.map((folder, i) =>
    zone(folder, [...layers.slice(i + 1), ...others], 'That layer lies above this one.'),
  )

const zones = [
  ...above(LAYERS, [...ENTRY_POINTS, 'index.ts']),
  ...above(REPORT_LAYERS, ['report/index.ts']),
  ...ENTRY_POINTS.map(folder =>
    zone(
      folder,
      [...ENTRY_POINTS.filter(it => it !== folder), 'index.ts'],
      'That is another entry point.',
    ),
  ),
  zone('core/print', ['core/order'], 'A bundle that prints should not need the code that sorts.'),
  {
    target: [...LAYERS, ...ENTRY_POINTS].filter(it => it !== 'core/print').map(it => `src/${it}`),
    from: 'src/core/print/secrets',
    except: ['./index.ts'],
    message: 'Outside print, use secrets/index.ts.',
  },
]

export default defineConfig(
  { ignores: ['dist', 'reports', '.stryker-tmp', '.scratch'] },
  js.configs.recommended,
  { ignores: ['src/**/*.ts'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        { zones, basePath: fileURLToPath(new URL('.', import.meta.url)) },
      ],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The compiler accepts a missing case where the function may return nothing.
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_[A-Z]' }],
    },
  },
  { files: ['test/**/*.ts', '*.ts'], extends: [ts.configs.recommended] },
  eqby.configs.recommended,
  // Only the type tests are type-checked. The other tests need no annotations.
  { files: ['test/**/*.ts'], ignores: ['**/*.test-d.ts'], rules: { 'eqby/name-the-type': 'off' } },
)
