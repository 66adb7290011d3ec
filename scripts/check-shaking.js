// Vite drops an instance that a program does not use, and never a declaration.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { run } from './scratch.js'

const IN_BOTH = [
  'eqBy(e => e.a)',
  'ordBy(desc(e => e.a))',
  'hashBy(field(e => e.a, { hash: false }))',
  'arrayOf(item)',
  'intern(item)',
  'eqBy(item, props({ a: true, b: ignoreCase }))',
  "textOrder('en')",
  ...['nullable', 'optionOf', 'unordered'].map(name => `${name}(item)`),
]

const UNUSED = {
  'eqby/mini': [...IN_BOTH, 'uniq(item)'],
  eqby: [
    ...IN_BOTH,
    'derive(e => e.a, field(e => e.pin, { show: false }), field(e => e.b, { using: ignoreCase }))',
    'showBy(allFields(), props({ a: true }))',
    'fieldsOf(item)',
    'contramap(e => e.a)',
    'lazy(() => item)',
    'keyedBy(e => e.id, item)',
    "sumOf('tag', { a: item })",
    'collated(item)',
    ...'tupleOf recordOf setOf reverse withClassCheck'.split(' ').map(name => `${name}(item)`),
    ...['mapOf', 'eitherOf'].map(name => `${name}(item, item)`),
  ],
}

/** The bundle of a program that takes one name from a module, and logs it. */
async function bundleOf(path, module, logged) {
  const input = join(path, 'shaken.mjs')
  writeFileSync(join(path, 'model.mjs'), module)
  writeFileSync(input, `import { used } from './model.mjs'\nconsole.log(${logged})`)
  const build = { write: false, modulePreload: false, rollupOptions: { input } }
  return (await vite.build({ configFile: false, logLevel: 'error', root: path, build })).output[0]
    .code
}

export async function checkShaking(path) {
  const sizes = []
  for (const [entry, calls] of Object.entries(UNUSED)) {
    const names = new Set(calls.join().match(/\w+(?=\()|ignoreCase/g))
    const module = [
      `import { structural, ${[...names]} } from '${entry}'`,
      'export const item = structural()',
      ...calls.map((call, i) => `export const unused${i} = ${call}`),
      'export const used = 1',
    ]
    const code = await bundleOf(path, module.join('\n'), 'used')
    assert(code.length < 100, `${entry} leaves ${code.length} bytes: ${code.slice(-500)}`)
    sizes.push(`${code.length} bytes from ${entry}`)
  }

  const declaring = `import { CaseClass, caseClass, field } from 'eqby'
    export class used extends CaseClass { id = 1; pin = 2 }
    caseClass(used, { name: 'User' }, u => u.id, field(u => u.pin, { show: false }))`
  writeFileSync(join(path, 'built.mjs'), await bundleOf(path, declaring, 'String(new used())'))
  assert.equal(run(path, process.execPath, 'built.mjs'), 'User(id = 1)\n')
  return sizes.join(', ')
}
