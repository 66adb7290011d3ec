import { arrayOf, structural, tupleOf } from 'eqby'
import { describe, expect, test } from 'vitest'
import { nest } from '../../support/values.js'
import { Declared, recursive } from './nodes.js'

const it = structural()

describe('shared subtrees', () => {
  test.each([
    ['arrays', it, v => [v, v]],
    [
      'maps',
      it,
      v =>
        new Map([
          [1, v],
          [2, v],
        ]),
    ],
    ['case classes', it, v => new Declared([v, v])],
    ['lazy', recursive(node => tupleOf(node, node)), v => ({ label: 0, next: v && [v, v] })],
  ])('of %s are visited once', (_, instance, wrap) => {
    for (const depth of [14, 30, 200]) {
      const [a, b] = [nest(depth, wrap, null), nest(depth, wrap, null)]
      expect([instance.equals(a, b), instance.compare(a, b), instance.hash(a)]).toEqual([
        true,
        0,
        instance.hash(b),
      ])
    }
  })

  test('hash as the tree that they stand for', () => {
    const dag = nest(10, v => [v, v])
    const tree = JSON.parse(JSON.stringify(dag))
    for (const depth of [0, 40]) {
      expect(it.hash(nest(depth, v => [v], dag))).toBe(it.hash(nest(depth, v => [v], tree)))
    }
  })

  test('are not taken for equal once they have proved unequal', () => {
    const [x, y] = [[1], [2]]
    const twice = { equals: (a, b) => it.equals(a, b) || it.equals(a, b) }
    expect(arrayOf(twice).equals([nest(40, v => [v], x)], [nest(40, v => [v], y)])).toBe(false)
  })
})
