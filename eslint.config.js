import js from '@eslint/js'
// This is the plugin in dist, which `npm ci` builds. After changing it, run `npm run build`.
import eqby from 'eqby/eslint'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Each folder of src may import from those before it. */
const LAYERS = [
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
  'builder',
  'combinator',
  'class',
  'collection',
  'sort',
  'value',
]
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

/** Neither of these two imports the other. */
const BESIDE = { print: ['order'] }

const layering = [...LAYERS, ...ENTRY_POINTS].map((folder, i) => {
  const barred = [...LAYERS.slice(i + 1), ...(BESIDE[folder] ?? []), ...ENTRY_POINTS, 'index.js']
  const above = barred.flatMap(name => [`../${name}`, `../../${name}`])
  const patterns = [...above, '../print/secrets/*', '!../print/secrets/index.js']
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
})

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
  layering,
  eqby.configs.recommended,
  // Only the type tests are type-checked. The other tests need no annotations.
  { files: ['test/**/*.ts'], ignores: ['**/*.test-d.ts'], rules: { 'eqby/name-the-type': 'off' } },
)
