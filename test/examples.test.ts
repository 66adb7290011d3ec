// Each `@example` in the source is a module of its own, which must compile and run as it is pasted.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { compileErrorsIn, lintReportsIn, programOf, writeExamples } from './support/examples.js'
import { isFullRun } from './support/runs.js'

const examples = readdirSync('src', { recursive: true })
  .filter(file => file.endsWith('.ts'))
  .flatMap(file =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/@example\n([^]*?)\n \*\//g)].map(
      ([, text], i) => {
        const name = `${file.slice(0, -3).replace(/[/\\]/g, '-')}-${i + 1}`
        const module = resolve(`.scratch/examples/${name}.ts`)
        writeExamples(module, text.replace(/^ \* ?/gm, ''))
        return { name, module }
      },
    ),
  )

test.runIf(isFullRun)('all compile under strict, and pass eqby/eslint', async () => {
  const modules = examples.map(it => it.module)
  const program = await programOf(modules, { noUnusedLocals: false })
  expect.soft(await compileErrorsIn(program)).toBe('')
  const { found, expected } = await lintReportsIn(program)
  expect(found).toEqual(expected)
})

test.for(examples)('$name runs', async ({ module }, { onTestFinished }) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  // One example adds a tester to Vitest, which would stay for the other files too.
  const addTesters = vi.spyOn(expect, 'addEqualityTesters').mockImplementation(() => {})
  onTestFinished(() => (log.mockRestore(), addTesters.mockRestore()))
  await expect(import(module)).resolves.toBeDefined()
})
