// No secret rests on a side effect that a bundler may drop. Each of these bundles has few imports.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { isFullRun } from '../../support/runs.js'

const PROGRAMS = {
  field: `import { derive, field } from 'eqby'
    const { show } = derive(u => u.auth, field(u => u.auth.token, { show: false }))`,
  props: `import { derive, props } from 'eqby'
    const { show } = derive(u => ({ ...u }), props({ auth: { show: false } }))`,
  allFields: `import { allFields, derive } from 'eqby'
    const { show } = derive(allFields({ show: false }), u => ({ ...u }))`,
  'a one-line toString, at its first call': `import { buildToString, field, showBy } from 'eqby'
    class User {
      constructor(auth) { this.auth = auth }
      toString() { return buildToString(this, field(u => u.auth, { show: false })) }
    }
    const json = showBy(field(u => new User(u.auth), { using: { show: JSON.stringify } }))
    const { show } = json`,
  'a combinator': `import { derive, field, recordOf, structural } from 'eqby'
    const using = recordOf(structural())
    const { show } = derive(field(u => u.auth, { using }), field(u => u.auth.token, { show: false }))`,
}

const alias = { eqby: resolve('src/index.ts') }

async function byRolldown(contents) {
  const input = resolve(`.scratch/secret-${crypto.randomUUID()}.js`)
  mkdirSync('.scratch', { recursive: true })
  writeFileSync(input, contents)
  onTestFinished(() => rmSync(input))
  const treeshake = { propertyWriteSideEffects: false, propertyReadSideEffects: false }
  const build = { write: false, modulePreload: false, rollupOptions: { input, treeshake } }
  const { output } = await vite.build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build,
  })
  return output[0].code
}

function byEsbuild(contents) {
  const stdin = { contents, resolveDir: '.' }
  return buildSync({ stdin, alias, bundle: true, minify: true, write: false }).outputFiles[0].text
}

describe.runIf(isFullRun).each([
  ['esbuild', byEsbuild],
  ['Rolldown, told that no write has an effect', byRolldown],
])('%s', (_, bundle) => {
  test.each(Object.entries(PROGRAMS))('a bundle with %s keeps the secret', async (_, program) => {
    const input = await bundle(`${program}\nconsole.log(show({ auth: { token: 'hunter2' } }))`)
    const printed = String(execFileSync(process.execPath, ['--input-type=module'], { input }))
    expect(printed).toMatch(/^\{.+\}\n$/)
    expect(printed).not.toContain('hunter2')
  })
})
