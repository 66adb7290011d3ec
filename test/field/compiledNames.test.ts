import { showBy } from 'eqby'
import { runInThisContext } from 'node:vm'
import { expect, test } from 'vitest'

const VALUE = { a: { b: 1, 0: 1 }, ab: { c: 1 }, xs: Array(12).fill(1), c: 1, 'x y': 1 }
const HELPERS =
  '_slicedToArray = it => it, __read = it => it, _reader = it => it, my_read = it => it'

/** The accessor keeps its text, which a transform of this file would change. */
const shown = source => showBy(runInThisContext(`((${HELPERS}) => (${source}))()`)).show(VALUE)

test.each([
  ['function (e) { return e.a.b }', 'a.b'],
  ['function named(e) { "use strict"; return e.a.b; }', 'a.b'],
  ["function (e) { 'use strict'; return e.a.b; }", 'a.b'],
  ['e => (e.a).b', 'a.b'],
  ['e => e.xs[11]', '"xs[11]"'],
  ['e => e.a === null || e.a === void 0 ? void 0 : e.a.b', 'a.b'],
  ['e => e.a == null ? undefined : e.a.b', 'a.b'],
  ['e => null == e.a ? void 0 : e.a[0]', '"a[0]"'],
  ['e => e == null ? void 0 : e.c', 'c'],
  ['e => { var t; return (t = e.a) === null || t === void 0 ? void 0 : t.b; }', 'a.b'],
  ['e => { var t, u; return null == (t = e.a) ? void 0 : t.b }', 'a.b'],
  ['e => { let t = e.a, u = t.b; return u }', 'a.b'],
  ['e => { const { a: { b } } = e; return b }', 'a.b'],
  ['e => { var t; var u = e.a; return u.b }', 'a.b'],
  ['({ a, c }) => c', 'c'],
  ['({ xs: [, x, y] }) => y', '"xs[2]"'],
  ['function (e) { var t = _slicedToArray(e.xs, 2), x = t[1]; return x; }', '"xs[1]"'],
  ['function (e) { var t = __read(e.xs, 1), x = t[0]; return x; }', '"xs[0]"'],
])('%s is named %s', (source, name) => {
  expect(shown(source)).toBe(`{${name} = 1}`)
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
  expect(shown(source)).toBe('{1}')
})
