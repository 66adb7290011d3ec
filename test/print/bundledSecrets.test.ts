// The code for secrets comes with whatever can declare one. Each of these bundles has one such import.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { isFullRun } from '../support/runs.js'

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
}

test.runIf(isFullRun).each(Object.entries(PROGRAMS))(
  'a bundle with %s keeps the secret',
  (_, program) => {
    const contents = `${program}\nconsole.log(show({ auth: { token: 'hunter2' } }))`
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: '.' },
      alias: { eqby: './src/index.ts' },
      bundle: true,
      minify: true,
      write: false,
    })
    const printed = String(execFileSync(process.execPath, { input: outputFiles[0].text }))
    expect(printed).toMatch(/^\{.+\}\n$/)
    expect(printed).not.toContain('hunter2')
  },
)
