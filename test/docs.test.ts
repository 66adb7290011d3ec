// The examples of a page make one module, which must compile and run.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { compileErrorsIn, lintReportsIn, programOf, writeExamples } from './support/examples.js'
import { isFullRun } from './support/runs.js'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
]

const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .filter(block => block[1] === language)
    .map(block => block[2])

const withExamples = pages.filter(page => blocksOf(page, 'ts').length > 0)
const fileOf = page => resolve('.scratch/docs', page.replace(/^docs\/|\.md$/g, '') + '.ts')

for (const page of withExamples) writeExamples(fileOf(page), blocksOf(page, 'ts').join('\n'))

test.runIf(isFullRun)('all examples compile under strict, and pass eqby/eslint', async () => {
  const program = await programOf(withExamples.map(fileOf))
  expect.soft(await compileErrorsIn(program)).toBe('')
  const { found, expected } = await lintReportsIn(program)
  expect(found).toEqual(expected)
})

test.each(withExamples)('the examples of %s run, and log what the page shows', async page => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import(fileOf(page))
  const logged = log.mock.calls.map(([text]) => `${text}\n`)
  log.mockRestore()
  expect(logged).toEqual(blocksOf(page, 'text'))
})

describe.each(pages)('%s', page => {
  test('links to files and headings that exist', () => {
    const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)]
    const slugsOf = file =>
      (readFileSync(file, 'utf8').match(/^#+ .+/gm) ?? []).map(line =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      )
    const broken = links.filter(([, path, slug]) => {
      const file = resolve(dirname(page), path)
      return !existsSync(file) || (slug && !slugsOf(file).includes(slug))
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})
