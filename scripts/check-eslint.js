// Proves eqby/eslint from the packed package, on each major version of ESLint.
import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MODES } from '../test/eslint/runCases.js'
import { install, locked, outputOf, project, root, run, step } from './scratch.js'

// Naming the plugin again is an error in ESLint, unless it is the very object that the config has.
const CONFIG = 'defineConfig(eqby.configs.recommended, { plugins: { eqby } })'
const AS_MODULE = `import eqby from 'eqby/eslint'
import { defineConfig } from 'eslint/config'
export default ${CONFIG}`

const FILES = {
  'config.mjs': AS_MODULE,
  'config.mts': AS_MODULE,
  'config.cjs': `const eqby = require('eqby/eslint')
const { defineConfig } = require('eslint/config')
module.exports = ${CONFIG}`,
  'config.cts': `import eqby = require('eqby/eslint')
import eslint = require('eslint/config')
export = eslint.${CONFIG}`,
  'slip.mjs': "import { eqBy } from 'eqby'\nexport const eq = eqBy(e => { e.id })",
  'test/eslint/package.json': '{ "type": "module" }',
}

function checkCommandLine(path) {
  for (const config of ['config.mjs', 'config.cjs']) {
    const args = ['--config', config, '--format', 'json', 'slip.mjs']
    const output = outputOf(path, process.execPath, 'node_modules/eslint/bin/eslint.js', ...args)
    assert.match(output, /"ruleId":"eqby\/valid-accessor"/, config)
  }
}

function checkConfigTypes(path) {
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext']
  run(
    path,
    process.execPath,
    'node_modules/typescript/bin/tsc',
    ...flags,
    'config.mts',
    'config.cts',
  )
}

function countCases(path, loader, modes) {
  const count = Number(run(path, process.execPath, 'lint-rules.mjs', loader, ...modes))
  assert(count > 0)
  return `${count} by ${loader}`
}

export async function checkEslint(tarball) {
  const path = project(tarball, 'eslint@9', ...['typescript', 'typescript-eslint'].map(locked))
  cpSync(join(root, 'test/eslint'), join(path, 'test/eslint'), { recursive: true })
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(path, name), text)

  const check = modes => {
    checkCommandLine(path)
    checkConfigTypes(path)
    return `${countCases(path, 'import', modes)}, ${countCases(path, 'require', ['JavaScript'])}`
  }
  await step('the cases of eqby/eslint on ESLint 9', () => check(MODES))
  install(path, locked('eslint'))
  // The cases with types take longest, and `npm run test:slow` has run them on this version.
  await step('  on ESLint 10', () => check(['TypeScript']))
}
