// A bundle of a few imports must print as the whole library does. One of `arrayOf` has no code for secrets.
import { buildSync } from 'esbuild'
import { runInThisContext } from 'node:vm'
import { expect, test } from 'vitest'
import { thrownBy } from '../../support/values.js'

/** Copies of the library share their state under registered symbols. This one finds none of it. */
function bundleOf(names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from './src/index.ts'`, resolveDir: '.' },
    bundle: true,
    write: false,
    globalName: 'eqby',
    define: { 'Symbol.for': 'symbolFor' },
  })
  const symbolFor = key => (key.startsWith('eqby/') ? Symbol(key) : Symbol.for(key))
  return runInThisContext(`symbolFor => { ${outputFiles[0].text}; return eqby }`)(symbolFor)
}

class Price {
  cents = 150
  toString() {
    return `$${this.cents / 100}`
  }
}

class Broken {
  toString() {
    throw new Error('broken')
  }
}

test('fields, records, cycles and a toString print', () => {
  const { derive } = bundleOf('derive')
  const { show } = derive(e => e.lines)
  const lines = [{ id: 1, price: new Price() }]
  expect(show({ lines })).toBe('{lines = [{id = 1, price = $1.5}]}')
  lines.push(lines)
  expect(show({ lines })).toBe('{lines = [{id = 1, price = $1.5}, [Circular]]}')
  expect(() => show({ lines: new Broken() })).toThrow('broken')
})

test("a user's printer is called beside the default one", () => {
  const { arrayOf, structural, tupleOf } = bundleOf('arrayOf, structural, tupleOf')
  const byId = { show: line => `#${line.id}` }
  expect(tupleOf(arrayOf(byId), structural()).show([[{ id: 1 }], { id: 2 }])).toBe(
    '[[#1], {id = 2}]',
  )
})

test("arrayOf alone calls a user's printer, on one line", () => {
  const { arrayOf } = bundleOf('arrayOf')
  const { show } = arrayOf(arrayOf({ show: line => `#${line.id}` }))
  expect(show([[{ id: 1 }, { id: 'a\nb' }]])).toBe('[[#1, #a\\nb]]')
})

test('an error names a dotted path in any bundle, and any plain path in one that prints', () => {
  function errorsIn(names) {
    const { ordBy } = bundleOf(names)
    const values = [1, 2].map(() => ({ at: { run() {} }, getRun: () => () => {} }))
    return [e => e.at?.run, e => e.getRun()].map(
      get => thrownBy(() => ordBy(get).compare(...values)).message.split(' holds')[0],
    )
  }
  expect(errorsIn('ordBy')).toEqual(['ordBy: field "at.run"', 'ordBy: field 1'])
  expect(errorsIn('ordBy, showBy')).toEqual(['ordBy: field "at.run"', 'ordBy: field "run"'])
})
