// Each `@example` in the source must compile and run. It may use its entry point, eqby, and support/cast.ts.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { compileErrorsIn, lintReportsIn, programOf, writeExamples } from './support/examples.js'
import { isFullRun } from './support/runs.js'

const PRELUDE = `
import { ada, alan, employee, type Employee, Point, staff, type User } from '../../test/support/cast.js'
import * as J from 'eqby/java'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { interpreter, make } from 'io-ts/lib/Schema.js'
import { z } from 'zod'
declare const expect: typeof import('vitest').expect
`

/** For the files of a folder, the entry points that their examples import. */
const ENTRIES = {
  mini: ['mini'],
  fingerprint: ['', 'fingerprint'],
  'io-ts': ['', 'io-ts'],
  schema: ['', 'schema'],
  value: ['', 'schema'],
  testing: ['', 'testing'],
  eslint: ['eslint'],
}

function importOf(folder) {
  if (folder === 'eslint') return "import eqby from 'eqby/eslint'"
  const lists = readFileSync(`src/${folder}/index.ts`, 'utf8').matchAll(
    /^export (type )?\{([^}]+)\}/gm,
  )
  const from = folder ? `eqby/${folder}` : 'eqby'
  return [...lists]
    .map(([, type = '', names]) => `import ${type}{${names}} from '${from}'`)
    .join('\n')
}

const examples = readdirSync('src', { recursive: true })
  .filter(file => file.endsWith('.ts'))
  .flatMap(file =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/@example\n([^]*?)\n \*\//g)].map(match => ({
      file,
      code: match[1].replace(/^ \* ?/gm, ''),
      entries: ENTRIES[file.split(/[/\\]/)[0]] ?? ['', 'report'],
    })),
  )

const groups = [...new Set(examples.map(it => it.entries.join()))].map((key, i) => {
  const members = examples.filter(it => it.entries.join() === key)
  const module = resolve(`.scratch/examples/${i}.ts`)
  const functions = members.map(({ code }) => `() => {\n${code}\n}`)
  const imports = members[0].entries.map(importOf).join('\n')
  writeExamples(module, `${imports}${PRELUDE}export default [${functions.join(',\n')}]`)
  return { module, members }
})

test.runIf(isFullRun)('all compile under strict, and pass eqby/eslint', async () => {
  const modules = groups.map(it => it.module)
  const program = await programOf(modules, { noUnusedLocals: false })
  expect.soft(await compileErrorsIn(program)).toBe('')
  const { found, expected } = await lintReportsIn(program)
  expect(found).toEqual(expected)
})

describe.each(groups)('group %#', ({ module, members }) => {
  test.for(members.map((it, i) => [it.file, i]))('%s', async ([, i], { onTestFinished }) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    // One example adds a tester, which would stay for the other files too.
    vi.stubGlobal('expect', { addEqualityTesters() {} })
    onTestFinished(() => (log.mockRestore(), vi.unstubAllGlobals()))
    expect((await import(module)).default[i]).not.toThrow()
  })
})
