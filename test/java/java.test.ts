import { allFields, field, ignoreCase } from 'eqby'
import * as J from 'eqby/java'
import { diff } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import { describe, expect, test } from 'vitest'
// Both files hold results from OpenJDK 17 and Lombok 1.18.24. Boxed.java prints the first. The
// second is for the fields `String s; int i; long l; double d; boolean b; Integer n; List<String> list`.
import boxed from './boxed.json'
import rows from './rows.json'

const orNull = convert => text => (text === null ? null : convert(text))
const [number, bigint] = [orNull(Number), orNull(BigInt)]
const as = (using, get) => field(get, { using })

describe.each([
  [
    'rows.json',
    rows,
    60,
    [
      r => r.s,
      as(J.int, r => r.i),
      as(J.long, r => bigint(r.l)),
      as(J.double, r => number(r.d)),
      as(J.boolean, r => r.b),
      as(J.boxed(J.int), r => r.n),
      as(J.listOf(J.string), r => r.list),
    ],
  ],
  [
    'boxed.json',
    boxed,
    36,
    [
      as(
        J.lombokHashBy(
          i => i.name,
          as(J.boolean, i => i.flag),
        ),
        r => r.inner,
      ),
      as(J.boxed(J.float), r => number(r.bf)),
      as(J.float, r => number(r.f)),
      as(J.boxed(J.long), r => bigint(r.bl)),
      as(J.listOf(J.boxed(J.double)), r => r.doubles?.map(number)),
      as(J.boxed(J.boolean), r => r.bb),
      as(J.boxed(J.double), r => number(r.bd)),
      as(J.int, r => r.sh),
      as(J.int, r => r.c),
    ],
  ],
])('%s', (_, data, count, fields) => {
  test.each([
    ['objectsHash', J.hashBy],
    ['lombok', J.lombokHashBy],
  ])('every %s matches', (column, build) => {
    expect(data).toHaveLength(count)
    expect(data.map(build(...fields).hash)).toEqual(data.map(row => row[column]))
    verifyLaws(build(...fields), data)
  })
})

test('equality is that of Java', () => {
  expect([
    J.double.equals(0, -0),
    J.float.equals(0, -0),
    J.int.equals(0, -0),
    J.double.equals(NaN, NaN),
  ]).toEqual([false, false, true, true])
  expect([
    J.string.equals(null, undefined),
    J.string.equals(null, ''),
    J.listOf(J.int).equals([1], [1, 2]),
  ]).toEqual([true, false, false])
  expect(diff({ d: 0 }, { d: -0 }, { using: J.hashBy(as(J.double, r => r.d)) })).toHaveLength(1)
})

test('a bare accessor may give an object with hashCode, and an instance may be the user’s own', () => {
  const own = { equals: (a, b) => a === b, hash: n => n }
  const it = J.hashBy(
    () => ({ hashCode: () => 5 }),
    as(own, () => 7),
    field(r => r, { hash: false }),
    field(r => r, { eq: false }),
  )
  expect(it.hash('x')).toBe((31 + 5) * 31 + 7)
})

test.each([
  [J.int, 1.5],
  [J.int, 2 ** 31],
  [J.int, null],
  [J.int, 1n],
  [J.long, 1],
  [J.long, 2n ** 63n],
  [J.float, 1e39],
  [J.double, undefined],
  [J.boolean, 0],
  [J.string, 1],
  [J.boxed(J.int), 1.5],
  [J.listOf(J.int), [null]],
  [J.listOf(J.int), 'ab'],
  [undefined, 1],
  [undefined, true],
  [undefined, {}],
])('a value outside its type names the field: %#', (using, age) => {
  for (const build of [J.hashBy, J.lombokHashBy]) {
    const it = build(field(r => r.age, { using }))
    expect(() => it.hash({ age })).toThrow(/^J\.\w+: field "age" holds /)
    expect(() => it.equals({ age }, { age })).toThrow(TypeError)
  }
})

test.each([
  [() => J.hashBy(as(ignoreCase, r => r.s)), 'the instance of field "s" is no Java type'],
  [() => J.hashBy(allFields()), "allFields() cannot know Java's types"],
  [() => J.boxed(J.string), 'no primitive type'],
  [() => J.listOf('int'), 'listOf: the argument is no Java type'],
])('rejects a wrong definition: %#', (define, message) => expect(define).toThrow(message))
