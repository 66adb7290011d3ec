// The examples of a page make one module, which must compile and run.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { compileErrorsIn, lintReportsIn, programOf, writeExamples } from './support/examples.js'
import { isFullRun } from './support/runs.js'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
]

const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .filter(block => block[1] === language)
    .map(block => block[2])

const withExamples = pages.filter(page => blocksOf(page, 'ts').length > 0)
const fileOf = page =>
  resolve('.scratch/docs', page.replace(/^docs\/|\.md$/g, '').replace(/[/\\]/g, '-') + '.ts')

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

/** The anchors that GitHub gives the headings of a page. A repeated heading gets a number. */
function anchorsOf(file) {
  const prose = readFileSync(file, 'utf8').replace(/^```[^]*?^```$/gm, '')
  const slugs = (prose.match(/^#+ .+/gm) ?? []).map(line =>
    line
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  )
  return slugs.map((slug, i) => {
    const earlier = slugs.slice(0, i).filter(it => it === slug).length
    return earlier > 0 ? `${slug}-${earlier}` : slug
  })
}

/** A link with no path leads to a heading of the page itself. */
function brokenLinksIn(page, text = readFileSync(page, 'utf8')) {
  return [...text.matchAll(/\]\((?!https:|\))([^)#]*)(?:#([^)]+))?\)/g)]
    .filter(([, path, anchor]) => {
      const file = path ? resolve(dirname(page), path) : page
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
    })
    .map(([link]) => link)
}

test.each(pages)('%s links to files and headings that exist', page =>
  expect(brokenLinksIn(page)).toEqual([]),
)

test('a broken link is found, within a page too', () => {
  const text =
    '[a](#limits) [b](#absent) [c](eslint.md#limits) [d](eslint.md#absent) [e](absent.md)'
  expect(brokenLinksIn('docs/reference/eslint.md', text)).toEqual([
    '](#absent)',
    '](eslint.md#absent)',
    '](absent.md)',
  ])
})
