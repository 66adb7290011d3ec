// The exports of each entry point are pinned by its report in api-reports. These tests check that each is documented.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

const ENTRIES = ['', ...readdirSync('src')]
  .filter(folder => existsSync(`src/${folder}/index.ts`))
  .map(folder => (folder ? `eqby/${folder}` : 'eqby'))

const fileOf = entry => `src${entry.slice('eqby'.length)}/index.ts`
const program = ts.createProgram(ENTRIES.map(fileOf), { module: ts.ModuleKind.NodeNext })
const checker = program.getTypeChecker()

const exportsOf = entry =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))

const namesOf = symbols => symbols.map(symbol => symbol.name).sort()

test.each(ENTRIES)('%s has at run time each value that it declares', async entry => {
  const isValue = symbol => checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value
  expect(Object.keys(await import(entry)).sort()).toEqual(namesOf(exportsOf(entry).filter(isValue)))
})

test.each(ENTRIES)('each export of %s has an example', entry => {
  const hasExample = symbol =>
    checker
      .getAliasedSymbol(symbol)
      .getJsDocTags()
      .some(tag => tag.name === 'example')
  expect(namesOf(exportsOf(entry).filter(symbol => !hasExample(symbol)))).toEqual([])
})

test('package.json exports each entry point', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(Object.keys(exports).sort()).toEqual(
    [...ENTRIES.map(entry => entry.replace('eqby', '.')), './package.json'].sort(),
  )
})

test.each(ENTRIES)('the index has a line for each export of %s', entry => {
  const section = readFileSync('docs/reference/index.md', 'utf8')
    .split('\n## ')
    .find(it => it.startsWith(`\`${entry}\``))
  const listed = [...section.matchAll(/^\| \[`(\w+)`\]\(.+\) +\| \w/gm)].map(match => match[1])
  expect(listed.sort()).toEqual(namesOf(exportsOf(entry)))
})
