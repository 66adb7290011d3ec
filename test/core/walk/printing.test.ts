import { derive, field, structural } from 'eqby'
import { diffReport } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { countReads, meter } from '../../support/reads.js'
import { nest } from '../../support/values.js'

const { show } = structural()

describe('cycles', () => {
  const loop = () => {
    const node = {}
    return Object.assign(node, { next: node })
  }

  test('an object with a cycle in it prints again, until the text has 1,000 cycle markers', () => {
    const texts = show(new Array(1003).fill(loop())).slice(1, -1).split(', ')
    expect(texts.slice(999)).toEqual([
      '{next = [Circular]}',
      '{next = [Circular]}',
      '[Circular]',
      '[Circular]',
    ])
  })

  test('an object that is passed to another printer is no cycle', () => {
    const it = derive(field(e => e, { name: 'all' }))
    expect(it.show({ a: 1 })).toBe('{all = {a = 1}}')
  })
})

describe('a report prints only the start of a value', () => {
  const report = value => diffReport({ v: value }, { v: 0 })

  test.each([
    ['long', Array.from({ length: 20_000 }, () => [])],
    ['deep', nest(3000, v => [v])],
    ['shared along very many paths', nest(60, v => [v, v])],
  ])('that is %s', (_, value) => {
    meter(value)
    countReads(15_000, () => expect(report(value)).toMatch(/\[\[.*…/))
  })

  test('and a text after it is whole again', () => {
    const deep = nest(200, v => [v])
    report(deep)
    expect(show(deep)).toHaveLength(401)
  })
})
