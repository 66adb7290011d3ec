import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

// Programs rely on each of these. The lists may grow, but never shrink.
const VALUES = {
  eqby: `CaseClass HashMap HashSet allFields arrayOf buildCompareTo buildHashCode buildToString
    byReference caseClass collated configure derive desc difference eitherOf eqBy field fieldsOf
    groupBy hashBy ignoreCase intersection isEqual lazy mapOf nullable optionOf ordBy recordOf setOf
    showBy structural sumOf tupleOf union uniq unordered withClassCheck
    contramap copy memoize props reverse sort takeSorted textOrder intern share keyedBy`,
  'eqby/mini': `arrayOf buildCompareTo buildHashCode desc eqBy field hashBy intern isEqual ordBy share structural
    ignoreCase nullable optionOf props textOrder uniq unordered`,
  'eqby/report':
    'assertEquals changes csvLines diff diffReport entries names reconcile reconcileReport table toCsv toMap toPlain valueByName values',
  'eqby/fingerprint': 'fingerprint',
  'eqby/io-ts': 'Data Schemable Value fromCodec',
  'eqby/schema': 'Value',
  'eqby/testing': 'equalityTester verifyClass verifyFields verifyLaws',
  'eqby/java': 'boolean boxed double float hashBy int listOf lombokHashBy long string',
  'eqby/eslint': 'default',
}

const TYPES = {
  eqby: `CaseClassOptions Derived Field FieldOptions FlexiblyEqual Hash Options StructuralOptions Style
    Ability Accessor AnyInstance ClassOf EqField HashField Having Orderable OrdField ShowField ValueOf`,
  'eqby/mini':
    'Ability Accessor EqField Field FieldOptions FlexiblyEqual Hash HashField OrdField Orderable',
  'eqby/report':
    'CsvOptions DiffOptions Difference ReconcileOptions Reconciliation TableOptions Using Json Change PlainOptions',
  'eqby/io-ts': 'StandardProps ValueClass ValueCodec ValueMethods ValueOptions Withers',
  'eqby/schema': 'Issue StandardProps StandardSchema ValueClass ValueMethods ValueOptions',
  'eqby/testing': 'Samples',
}

const words = (text = '') => text.split(/\s+/).filter(Boolean)
const fileOf = entry => `src${entry.slice('eqby'.length)}/index.ts`
const program = ts.createProgram(Object.keys(VALUES).map(fileOf), {
  module: ts.ModuleKind.NodeNext,
})
const checker = program.getTypeChecker()

test.each(Object.keys(VALUES))('%s exports what is listed, each with an example', async entry => {
  expect(Object.keys(await import(entry)).sort()).toEqual(words(VALUES[entry]).sort())
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))),
  )
  expect(symbols.map(symbol => symbol.name).sort()).toEqual(
    [...words(VALUES[entry]), ...words(TYPES[entry])].sort(),
  )
  const bare = symbols.filter(
    symbol =>
      !checker
        .getAliasedSymbol(symbol)
        .getJsDocTags()
        .some(tag => tag.name === 'example'),
  )
  expect(bare.map(symbol => symbol.name)).toEqual([])
})

test('package.json has an entry for each', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(Object.keys(exports)).toEqual([
    ...Object.keys(VALUES).map(entry => entry.replace('eqby', '.')),
    './package.json',
  ])
})

test.each(Object.keys(VALUES))('the index has a line for each export of %s', entry => {
  const section = readFileSync('docs/reference/index.md', 'utf8')
    .split('\n## ')
    .find(it => it.startsWith(`\`${entry}\``))
  const listed = [...section.matchAll(/^\| \[`(\w+)`\]\(.+\) +\| \w/gm)].map(match => match[1])
  expect(listed.sort()).toEqual([...words(VALUES[entry]), ...words(TYPES[entry])].sort())
})
