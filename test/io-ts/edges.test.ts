import { fromCodec, Value } from 'eqby/io-ts'
import * as t from 'io-ts'
import { IntFromString } from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { expect, test } from 'vitest'
import { nest } from '../support/values.js'

test.each([IntFromString, t.number, t.union([IntFromString, t.literal('other')])])(
  'the decoded keys of a record count: %#',
  domain => {
    const { equals } = fromCodec(t.record(domain, t.string))
    expect([{ 2: 'b' }, { 1: 'b' }, { 1: 'a' }].map(other => equals({ 1: 'a' }, other))).toEqual([
      false,
      false,
      true,
    ])
  },
)

test.each([
  t.strict({ a: t.number }, 'User'),
  t.readonly(t.strict({ a: t.number }, 'User')),
  t.exact(t.type({ a: t.number }, 'User'), 'Outer'),
  t.intersection([t.type({ a: t.number }, 'Part'), t.partial({})], 'User'),
])('a name is kept around a struct: %#', codec =>
  expect(fromCodec(t.array(codec)).show([{ a: 1 }])).toBe('[User(a = 1)]'),
)

test('input that is nested too deeply gives a Left, and the next call works', () => {
  const Link = t.recursion('Link', self => t.type({ next: t.union([t.null, self]) }))
  class Chain extends Value(Link) {}
  class Node extends Value(
    t.type({ next: t.union([t.null, t.recursion('Node', () => t.readonly(Node.codec))]) }),
  ) {}
  for (const Class of [Chain, Node]) {
    const decode = depth => Class.decode(nest(depth, next => ({ next }), null))
    expect(PathReporter.report(decode(5000))).toEqual([
      expect.stringContaining('nested or linked too deeply. The limit is'),
    ])
    expect(decode(200)._tag).toBe('Right')
  }
})
