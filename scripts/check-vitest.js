// Vite resolves the imports of a test, and Node those of a package in node_modules. Both must reach the
// same build, or the test and the package each get a class of their own.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { locked, project, run, step } from './scratch.js'

const SPEC = `
import { CaseClass, HashSet } from 'eqby'
import * as library from 'library'
import { expect, test } from 'vitest'
test('each class exists once', () => {
  expect(library.HashSet).toBe(HashSet)
  expect(library.CaseClass).toBe(CaseClass)
})`

// For a test with a DOM, Vite resolves as it does for a browser.
const FILES = {
  'vitest/node.spec.mjs': SPEC,
  'vitest/dom.spec.mjs': `// @vitest-environment happy-dom${SPEC}`,
  'node_modules/library/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/library/index.js': "export { CaseClass, HashSet } from 'eqby'",
}

export async function checkVitest(tarball) {
  for (const versions of [['vitest@2', 'vite@5'], ['vitest', 'vite'].map(locked)]) {
    const path = project(tarball, 'happy-dom@20', ...versions)
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(path, name)), { recursive: true })
      writeFileSync(join(path, name), text)
    }
    await step(`one copy of each class, under ${versions.join(' and ')}`, () => {
      run(path, process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--dir', 'vitest')
    })
  }
}
