// Wherever a field list applies, only its fields come out.
import * as eqby from 'eqby'
import { fromCodec } from 'eqby/io-ts'
import * as J from 'eqby/java'
import * as mini from 'eqby/mini'
import { changes, diff, toPlain } from 'eqby/report'
import fc from 'fast-check'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as Str from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
import { describe, expect, test } from 'vitest'
import { LAYERS } from '../core/print/layers.js'
import { Login } from '../core/print/login.js'
import { runs } from '../support/runs.js'

const { arrayOf, buildToString, byReference, derive, eqBy, field, hashBy, ordBy, showBy } = eqby
const S = eqby.structural()
const listed = (value, using) => toPlain(value, { using, listedOnly: true })
const same = it => it
const name = u => u.name
const ada = { name: 'Ada', hash: 'unlisted' }

/** A list that only prints can hold any instance. */
const holding = (get, using) => showBy(field(get, { using, eq: false }))

describe('at any depth', () => {
  /** Under these, `structural()` is asked for by name, and so all properties count. */
  const STRUCTURAL = ['HashSet, under setOf', 'HashMap, under mapOf']
  const layer = fc.constantFrom(...Object.keys(LAYERS).filter(it => !STRUCTURAL.includes(it)))
  const builder = fc.constantFrom(hashBy, derive)
  const layers = fc.array(fc.tuple(layer, fc.option(builder)), { maxLength: 4 })

  /** Wraps a list in layers, some with a further list around them. Each list leaves a property out. */
  function nested(build, layers) {
    let using = build(name)
    let make = n => ({ name: `open${n}`, extra: `unlisted${n}` })
    for (const [layer, buildAround] of layers) {
      const [around, wrap] = LAYERS[layer](using)
      const makeInner = make
      using = buildAround ? buildAround(field(it => it.part, { using: around })) : around
      make = n =>
        buildAround ? { part: wrap(makeInner(n)), extra: `unlisted${n}` } : wrap(makeInner(n))
    }
    return [using, make]
  }

  test('every listed property comes out, and no other', () =>
    fc.assert(
      fc.property(builder, layers, (build, layers) => {
        const [using, make] = nested(build, layers)
        const asText = showBy({ style: (_, entries) => entries.join() }, field(same, { using }))
        for (const output of [listed(make(1), using), listed(make(1), asText)]) {
          expect(JSON.stringify(output)).toContain('open1')
          expect(JSON.stringify(output)).not.toContain('unlisted')
        }
      }),
      { numRuns: runs(1500) },
    ))

  test('changes has the same rule, for a changed, an added and a removed row, and for its key', () =>
    fc.assert(
      fc.property(builder, layers, (build, layers) => {
        const [item, make] = nested(build, layers)
        const [a, b] = [make(1), make(2)]
        for (const [using, before, after] of [
          [item, a, b],
          [arrayOf(item), [a], [b, a]],
          [eqby.keyedBy(it => ({ of: [it] }), item), [a], [b]],
        ]) {
          const found = changes(before, after, { using })
          const json = JSON.stringify(found)
          expect(json).toContain('open1')
          expect(json).toContain('open2')
          expect(json).not.toContain('unlisted')
          expect(found).toHaveLength(diff(before, after, { using }).length)
          expect(JSON.parse(json)).toStrictEqual(found)
        }
      }),
      { numRuns: runs(1500) },
    ))
})

test.each([
  ['eqBy', eqBy(name)],
  ['hashBy', hashBy(name)],
  ['ordBy', ordBy(name)],
  ['eqby/java', J.hashBy(field(name, { using: J.string }))],
  ['withClassCheck', eqby.withClassCheck(eqby.nullable(eqBy(name)))],
  ['a codec', fromCodec(t.type({ name: t.string }))],
])('a nested list from %s gives its fields', (_, using) =>
  expect(
    listed(
      { user: ada },
      holding(it => it.user, using),
    ),
  ).toStrictEqual({ user: { name: 'Ada' } }),
)

test('without the option, a nested list with no show is ignored, also right after a call with it', () => {
  const using = holding(it => it.user, eqBy(name))
  listed({ user: ada }, using)
  expect(toPlain({ user: ada }, { using })).toEqual({ user: ada })
  expect(toPlain({ user: ada }, { using, listedOnly: false })).toEqual({ user: ada })
  expect(using.show({ user: ada })).toContain('unlisted')
})

describe.each([
  ["fp-ts's Eq", Eq.struct({ name: Str.Eq })],
  ["mini's eqBy", mini.eqBy(name)],
  ['byReference', byReference],
  ['a copy of an instance', { ...eqBy(name) }],
])('under %s', (_, using) => {
  test('an object is withheld', () => {
    expect(listed(ada, using)).toBe('(secret)')
    expect(listed([ada], arrayOf(using))).toEqual(['(secret)'])
    expect(listed(ada, holding(same, using))).toEqual({ 1: '(secret)' })
    const codec = t.type({ name: t.string })
    expect(listed(ada, fromCodec(codec, { overrides: [[codec, using]] }))).toBe('(secret)')
  })

  test('a primitive comes out', () =>
    expect(listed(['a', 1, 2n, null], arrayOf(using))).toEqual(['a', 1, '2', null]))
})

test('a bare accessor gives all that it returns', () =>
  expect(
    listed(
      { user: ada },
      eqBy(it => it.user),
    ),
  ).toEqual({ user: ada }))

test('a missing object under a list with no show stays missing', () => {
  const using = eqBy(
    field(it => it.boss, { using: eqBy(name) }),
    field(it => it.team, { using: J.listOf(J.string) }),
  )
  expect(listed({ boss: null }, using)).toStrictEqual({ boss: null })
})

test('a case class gives its fields, even if it has a toString of its own', () => {
  class Chatty extends Login {
    token = 'unlisted'
    toString() {
      return this.token
    }
  }
  expect(listed([new Chatty()])).toEqual([{ name: 'Ada' }])
})

test('the lists behind a text keep to their fields too', () => {
  const user = field(it => it.user, { using: eqBy(name) })
  class Session {
    user = ada
    toString() {
      return buildToString(this, user)
    }
  }
  expect(listed(new Session())).toBe('Session(user = {name = Ada})')
  expect(listed([{ user: ada }], RA.getShow(showBy(user)))).toBe('[{user = {name = Ada}}]')
})

test('a list with no show ends on a cycle', () => {
  const link = eqBy(
    name,
    field(it => it.next, { using: eqby.lazy(() => link) }),
  )
  const ring = { ...ada }
  ring.next = ring
  expect(listed(ring, link)).toEqual({ name: 'Ada', next: '[Circular]' })
})

test('the option is checked', () =>
  expect(() => toPlain(1, { using: S, listedOnly: 'yes' })).toThrow(
    'toPlain: option "listedOnly" must be',
  ))
