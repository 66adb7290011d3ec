import {
  arrayOf,
  caseClass,
  CaseClass,
  field,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
} from 'eqby'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { someOf } from '../../support/runs.js'
import { heat } from '../../support/tiers.js'
import { Box, nest } from '../../support/values.js'
import { expectNoWalkLeft } from '../../support/walk.js'
import { Declared, OneLine, recursive, Undeclared, viaForeign, WithOptions } from './nodes.js'

const it = structural()

describe('depth', () => {
  const linked = wrap => v => ({ label: 0, next: typeof v === 'object' ? wrap(v) : null, v: 0 })
  const SHAPES = [
    ['arrays', it, v => [v]],
    ['records', it, v => ({ v })],
    ['instances', it, v => new Box(v)],
    ['sets', it, v => new Set([v])],
    ['maps', it, v => new Map([[0, v]])],
    ['case classes', it, v => new Declared(v)],
    ['one-line overrides', it, v => new OneLine(v)],
    ['one-line overrides with options', it, v => new WithOptions(v)],
    ['undeclared case classes', it, v => Object.assign(new Undeclared(), { v })],
    ['lazy', recursive(node => node), linked(v => v)],
    ['a foreign instance', viaForeign, linked(v => v)],
    ['optionOf', recursive(optionOf), linked(O.some)],
  ]
  // Here each node is two levels: itself, and the collection of its children.
  const DOUBLE = [
    ['case classes in arrays', it, v => new Declared([v])],
    ['arrayOf', recursive(arrayOf), linked(v => [v])],
    ['recordOf', recursive(recordOf), linked(v => ({ v }))],
    ['setOf', recursive(setOf), linked(v => new Set([v]))],
    ['mapOf', recursive(node => mapOf(it, node)), linked(v => new Map([[0, v]]))],
  ]

  for (const shape of [...SHAPES, ...DOUBLE]) {
    const [name, instance, wrap] = shape
    const depth = DOUBLE.includes(shape) ? 500 : 1000
    test(`1,000 levels of ${name} work`, () => {
      const [a, b, c] = [nest(depth, wrap), nest(depth, wrap), nest(depth - 1, wrap)]
      expect([instance.equals(a, b), instance.equals(a, c)]).toEqual([true, false])
      expect([instance.compare(a, b), Math.abs(instance.compare(a, c))]).toEqual([0, 1])
      expect(instance.hash(a)).toBe(instance.hash(b))
      expect(instance.show(a)).toBe(instance.show(b))
    })
  }

  test.each(someOf([...SHAPES, ...DOUBLE], 1))(
    '5,000 levels of %s are equal and hash, and give an error that names the limit otherwise',
    (name, instance, wrap) => {
      const [a, b] = [nest(5000, wrap), nest(5000, wrap)]
      const limited = [instance.compare, instance.show]
      // These call the user's own equals, which needs its answer at once.
      if (/one-line|foreign/.test(name)) limited.push(instance.equals)
      else expect([instance.equals(a, b), instance.equals(a, wrap(b))]).toEqual([true, false])
      expect(instance.hash(a)).toBe(instance.hash(b))
      // Equal collections compare as 0 before their members are sorted.
      if (/sets|maps|setOf|mapOf/.test(name)) expect(limited.shift()(a, b)).toBe(0)
      for (const operation of limited) {
        expect(() => operation(a, b)).toThrow(RangeError)
        expect(() => operation(a, b)).toThrow('The limit is 2048 levels')
        expectNoWalkLeft()
      }
    },
  )

  test('1,000 levels fit in a field that is specialized for other layouts', () => {
    class Link extends CaseClass {}
    caseClass(Link, n => n.next)
    const link = next => Object.assign(new Link(), { next })
    for (const make of [() => [1], () => ({ a: 1 }), () => ({ b: 1 }), () => new Date(0)]) {
      const [a, b] = [link(make()), link(make())]
      heat(() => a.compareTo(b))
    }
    expect(nest(1000, link).compareTo(nest(1000, link))).toBe(0)
  })

  test('1,000 levels fit in a case class whose field has a using', () => {
    class Link extends CaseClass {}
    caseClass(
      Link,
      field(n => n.next, { using: nullable(it) }),
    )
    const link = next => Object.assign(new Link(), { next })
    const [a, b] = [nest(2, link), nest(2, link)]
    heat(() => a.compareTo(b))
    expect(nest(1000, link).compareTo(nest(1000, link))).toBe(0)
  })

  test('a full stack is never taken for a difference', () => {
    const [a, b] = [0, 1].map(() => nest(3000, v => new OneLine([v])))
    const below = frames => (frames > 0 ? below(frames - 1) : a.equals(b))
    for (let frames = 0; frames < 40; frames++) expect(() => below(frames)).toThrow('The limit is')
  })
})
