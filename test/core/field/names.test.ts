import { transformSync } from 'esbuild'
import { field, hashBy, showBy } from 'eqby'
import { createInstrumenter } from 'istanbul-lib-instrument'
import { runInNewContext } from 'node:vm'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../support/tiers.js'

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
  const helpers = {
    _slicedToArray: anything,
    _sliced_to_array: anything,
    __read: anything,
    _reader: anything,
    my_read: anything,
  }
  const context = { other: anything, key: 'k', ...helpers }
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

/** With no source, a name comes from what is read. An array pattern, or a second property, is no chain. */
const BY_READS = {
  '([, second]) => second': undefined,
  '({ first, last }) => last': undefined,
  '({ a, c }) => c': undefined,
  '({ xs: [, x, y] }) => y': undefined,
  'function (e) { var t = _sliced_to_array(e.xs, 1), x = t[0]; return x; }': undefined,
  'function (e) { var t = _slicedToArray(e.xs, 2), x = t[1]; return x; }': undefined,
  'function (e) { var t = __read(e.xs, 1), x = t[0]; return x; }': undefined,
  'e => e[key]': 'k',
  'e => e.xs[1e3]': 'xs[1000]',
  'e => e.xs[0x1]': 'xs[1]',
  'e => e.xs[0 + 1]': 'xs[1]',
  [String.raw`e => e["a\"b"]`]: 'a"b',
  [String.raw`e => e['a\'b']`]: "a'b",
  'e => { return e.c; e.a }': 'c',
}

const nameHere = (source, name?) => (hasSources || !(source in BY_READS) ? name : BY_READS[source])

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
    expect(nameIn(build(`globalThis.accessor = ${source}`))).toBe(nameHere(source, name))
  })

  test.each(UNNAMED)('%s has no name', source => {
    expect(nameIn(build(`globalThis.accessor = ${source}`))).toBe(nameHere(source))
  })
})

describe('as compilers write it', () => {
  test.each([
    ['function (e) { return e.a.b }', 'a.b'],
    ['function named(e) { "use strict"; return e.a.b; }', 'a.b'],
    ["function (e) { 'use strict'; return e.a.b; }", 'a.b'],
    ['e => (e.a).b', 'a.b'],
    ['e => e.xs[11]', 'xs[11]'],
    ['e => e.a === null || e.a === void 0 ? void 0 : e.a.b', 'a.b'],
    ['e => e.a == null ? undefined : e.a.b', 'a.b'],
    ['e => null == e.a ? void 0 : e.a[0]', 'a[0]'],
    ['e => e == null ? void 0 : e.c', 'c'],
    ['e => { var t; return (t = e.a) === null || t === void 0 ? void 0 : t.b; }', 'a.b'],
    ['e => { var t, u; return null == (t = e.a) ? void 0 : t.b }', 'a.b'],
    ['e => { let t = e.a, u = t.b; return u }', 'a.b'],
    ['e => { const { a: { b } } = e; return b }', 'a.b'],
    ['e => { var t; var u = e.a; return u.b }', 'a.b'],
    ['({ a, c }) => c', 'c'],
    ['e => e.a1.b2c', 'a1.b2c'],
    ['e => e.a["1st"]', 'a.1st'],
    ['e => e.a[`b`]', 'a.b'],
    [String.raw`e => e.gr\u00f6\u{df}e`, 'größe'],
    [String.raw`e => e.\u{1D465}`, '𝑥'],
    [String.raw`e => e["\xe9t\xE9"]`, 'été'],
    ['e => (other.s[10]++, e.a)', 'a'],
    ['e => (other().b[10][1]++, e.a)', 'a'],
    ['function (e) { var t = _sliced_to_array(e.xs, 1), x = t[0]; return x; }', 'xs[0]'],
    ['({ xs: [, x, y] }) => y', 'xs[2]'],
    ['function (e) { var t = _slicedToArray(e.xs, 2), x = t[1]; return x; }', 'xs[1]'],
    ['function (e) { var t = __read(e.xs, 1), x = t[0]; return x; }', 'xs[0]'],
  ])('%s is named %s', (source, name) => {
    expect(nameIn(`globalThis.accessor = ${source}`)).toBe(nameHere(source, name))
  })

  test.each([
    'e => e.a == null ? null : e.a.b',
    'e => e.a == null ? e.c : e.a.b',
    'e => e.a == null ? void 0 : e.c',
    'e => e.a == null ? void 0 : e.ab.c',
    'e => e.a == null || e.ab == null ? void 0 : e.a.b',
    'e => e.a == null || e.missing ? void 0 : e.a.b',
    'e => e.a === e.ab ? void 0 : e.a.b',
    'e => e.a == null ? void 0 : +e.a.b',
    'e => (e.missing, e.c)',
    'e => e.xs[e.c]',
    'e => e.xs[1e3]',
    'e => e.xs[0x1]',
    'e => e.forgetMe()',
    String.raw`e => e["a\"b"]`,
    String.raw`e => e['a\'b']`,
    'e => { var t; t = 1; return t }',
    'e => { var [t = 1] = e.xs; return e.c }',
    '({ a: [x = 2], c }) => c',
    '({ [key]: x, c }) => c',
    'e => e.xs[0 + 1]',
    'e => _reader(e.xs, 1)[0]',
    'e => my_read(e.xs, 1)[0]',
    'e => __read(e.xs)[0]',
    '({ c = 2 }) => c',
    '({ xs: [x = 2] }) => x',
    '({ a: { b = 2 } }) => b',
    'e => { var t = +e.c; return t }',
    'e => { var { c = 2 } = e; return c }',
    'e => { e.a; return e.c }',
    'e => { return e.c; e.a }',
  ])('%s is no plain path, and has no name', source => {
    expect(nameIn(`globalThis.accessor = ${source}`)).toBe(nameHere(source))
  })
})

test('a name prints before its value, in quotes if it has an index, and no name prints nothing', () => {
  const value = { a: { b: 1 }, xs: [1] }
  const accessors = [e => e.a.b, e => e.xs[0], e => +e.a.b]
  expect(accessors.map(get => showBy(get).show(value))).toEqual([
    '{a.b = 1}',
    '{"xs[0]" = 1}',
    '{1}',
  ])
})

test('destructuring that is compiled to ES5 keeps its name', () => {
  const compilerOptions = { target: ts.ScriptTarget.ES5, ignoreDeprecations: '6.0' }
  const { outputText } = ts.transpileModule('globalThis.accessor = ({ first }) => first', {
    compilerOptions,
  })
  expect(outputText).toContain('function')
  expect(nameIn(outputText)).toBe('first')
})

test.runIf(hasSources)('a private field is named, unless a minifier may have renamed it', () => {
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
