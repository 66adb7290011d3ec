// The examples of a page make one module, which must compile and run.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { isFullRun } from './support/runs.js'

const pages = [
  'README.md',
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

mkdirSync('.scratch/docs', { recursive: true })
for (const page of withExamples) {
  const code = blocksOf(page, 'ts')
    .join('\n')
    .replace(/^(.+) \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2)')
  if (code.includes('// =>')) throw new Error(`${page} has a result that is not checked.`)
  writeFileSync(fileOf(page), `import assert from 'node:assert/strict'\n${code}`)
}

test.runIf(isFullRun)('all examples compile under strict', async () => {
  const { default: ts } = await import('typescript')
  const { options } = ts.getParsedCommandLineOfConfigFile('test/tsconfig.json', {}, ts.sys)
  const program = ts.createProgram(withExamples.map(fileOf), options)
  expect(
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options)),
  ).toBe('')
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
