import { transformSync } from 'esbuild'
import { field, hashBy, showBy } from 'eqby'
import { createInstrumenter } from 'istanbul-lib-instrument'
import { runInNewContext } from 'node:vm'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const anything = new Proxy(() => {}, {
  get: (_, key) =>
    key === Symbol.iterator
      ? function* () {
          for (;;) yield anything
        }
      : key === Symbol.toPrimitive
        ? () => 1
        : anything,
  apply: () => anything,
})

function nameIn(program) {
  const context = { other: anything, key: 'k' }
  runInNewContext(program, context)
  const names = showBy(
    { style: (_, entries) => entries[0][0] },
    field(context.accessor, { show: () => '' }),
  )
  return names.show(anything)
}

const NAMED = [
  ['e => e.first', 'first'],
  ['(e) => (e.first)', 'first'],
  ['e => e.home.city', 'home.city'],
  ['e => e.home?.city', 'home.city'],
  ['e => e.tags?.[0].name', 'tags[0].name'],
  ['e => e["first name"]', 'first name'],
  ["e => e['a//b']", 'a//b'],
  ['e => e.größe', 'größe'],
  ['e => e.$id', '$id'],
  ['e => e[1]', '1'],
  ['([, second]) => second', '1'],
  ['({ first }) => first', 'first'],
  ['({ first, last }) => last', 'last'],
  ['({ home: { city: c } }) => c', 'home.city'],
  ['({ home }) => home.city', 'home.city'],
  ['e => e.getAge()', 'age'],
  ['e => e.home.getURL()', 'home.URL'],
  ['e => /* a */ e. // b\n first', 'first'],
  ['e => { return e.first; }', 'first'],
  ['e => { const { first } = e; return first }', 'first'],
  ['function (e) { "use strict"; return e.first }', 'first'],
  ['function named(e) { return e.first }', 'first'],
  ['({ get(e) { return e.first } }).get', 'first'],
]

const UNNAMED = [
  'e => e',
  'e => e.a + e.b',
  'e => e.a ?? 0',
  'e => !e.a',
  'e => e.a.trim()',
  'e => e.getAt(1)',
  'e => e.getaway()',
  'e => e[key]',
  'e => other.first',
  'e => other(e.first)',
  'e => [e.first]',
  '() => other.first',
  'e => e.a ? e.b : e.c',
  '({ a = 1 }) => a',
  '({ ...rest }) => rest',
  '(...all) => all[0]',
  'e => { e = other; return e.first }',
  'async e => e.first',
  'function* (e) { return e.first }',
  '(e => e.first).bind(null)',
  'e => `${e.first}`',
  'e => { const x = other; return x.first }',
  'e => { const a = e.a; return other }',
]

const BUILDS = {
  'as written': code => code,
  minified: code => transformSync(code, { minify: true }).code,
  instrumented: code =>
    createInstrumenter({ compact: false, coverageGlobalScopeFunc: false }).instrumentSync(
      code,
      'a.js',
    ),
  'instrumented and minified': code => BUILDS.minified(`(() => {${BUILDS.instrumented(code)}})()`),
}

describe.each(Object.entries(BUILDS))('%s', (_, build) => {
  test.each(NAMED)('%s is named %s', (source, name) => {
    expect(nameIn(build(`globalThis.accessor = ${source}`))).toBe(name)
  })

  test.each(UNNAMED)('%s has no name', source => {
    expect(nameIn(build(`globalThis.accessor = ${source}`))).toBeUndefined()
  })
})

test('destructuring that is compiled to ES5 keeps its name', () => {
  const compilerOptions = { target: ts.ScriptTarget.ES5, ignoreDeprecations: '6.0' }
  const { outputText } = ts.transpileModule('globalThis.accessor = ({ first }) => first', {
    compilerOptions,
  })
  expect(outputText).toContain('function')
  expect(nameIn(outputText)).toBe('first')
})

test('a private field is named, unless a minifier may have renamed it', () => {
  const code = 'class A { #size; static get = a => a.#size; }; globalThis.A = A'
  const printed = program => {
    const { A } = runInNewContext(`${program}; globalThis`)
    return showBy(A.get).show(new A())
  }
  expect(printed(code)).toMatch(/\(size = undefined\)$/)
  expect(printed(BUILDS.minified(code))).toMatch(/\(undefined\)$/)
})

test('equality and hash never read the source of an accessor', () => {
  const { toString } = Function.prototype
  let reads = 0
  Function.prototype.toString = function () {
    reads++
    return toString.call(this)
  }
  const instance = hashBy(e => e.a)
  const results = [instance.equals({ a: 1 }, { a: 1 }), typeof instance.hash({ a: 1 })]
  Function.prototype.toString = toString
  expect([...results, reads]).toEqual([true, 'number', 0])
})
