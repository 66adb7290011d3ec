import {
  CaseClass,
  caseClass,
  derive,
  field,
  groupBy,
  hashBy,
  HashSet,
  intersection,
  lazy,
  nullable,
  setOf,
  structural,
  uniq,
} from 'eqby'
import { diff, diffReport } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { isFullRun } from '../../support/runs.js'
import { family, school } from '../../support/graphs.js'
import { nest } from '../../support/values.js'

const it = structural()

class Entity extends CaseClass {
  constructor(props) {
    super()
    Object.assign(this, props)
  }
  static {
    caseClass(
      this,
      e => e.id,
      e => e.name,
      e => e.links,
    )
  }
}

const through = links => {
  const entity = derive(
    e => e.id,
    e => e.name,
    field(e => e.links, { using: links(lazy(() => entity)) }),
  )
  return entity
}

const plain = props => props
const declared = props => new Entity(props)

test.runIf(isFullRun).each([
  ['plain objects', it, plain],
  ['case classes', it, declared],
  ['lazy', through(nullable), plain],
])('a long list of %s is compared, hashed and diffed', (_, using, make) => {
  const list = name =>
    nest(20_000, links => make({ id: 0, name: '', links }), make({ id: 0, name, links: null }))
  const [a, b, c] = [list('end'), list('end'), list('other')]
  expect([using.equals(a, b), using.equals(a, c), using.hash(a)]).toEqual([
    true,
    false,
    using.hash(b),
  ])
  expect(diff(a, c, { using })).toEqual([
    { path: `${'links.'.repeat(20_000)}name`, first: 'end', second: 'other' },
  ])
  expect(diffReport(a, c, { using }).length).toBeLessThan(3000)
})

describe.each([
  ['arrays', it, () => [], plain],
  ['sets', it, () => new Set(), plain],
  ['case classes with sets', it, () => new Set(), declared],
  ['lazy and setOf', through(setOf), () => new Set(), plain],
])('entities linked many to many through %s', (_, using, links, make) => {
  const build = () => school(1500, links, make)

  test.runIf(isFullRun)('are equal to a copy, and hash apart from each other', () => {
    const [a, b] = [build(), build()]
    expect([using.equals(a[0], b[0]), using.equals(a[0], b[1])]).toEqual([true, false])
    expect(a.slice(0, 50).map(using.hash)).toEqual(b.slice(0, 50).map(using.hash))
    expect(new Set(a.map(using.hash)).size).toBe(1500)
  })

  test('have each change listed once, by a short path', () => {
    const [a, b] = [build(), build()]
    b[700].name = 'one'
    b[1234].name = 'two'
    const found = diff(a[0], b[0], { using })
    expect(found.map(({ first, second }) => [first, second]).sort()).toEqual([
      ['student 1234', 'two'],
      ['student 700', 'one'],
    ])
    for (const { path } of found) expect(path).toMatch(/^(links\[\d+\]\.){1,10}name$/)
  })

  test('have a lost link listed where it was, and nowhere else', () => {
    const [a, b] = [build(), build()]
    const rest = [...b[700].links].slice(1)
    b[700].links = Array.isArray(b[700].links) ? rest : new Set(rest)
    const lost = [...a[700].links]
    const found = diff(a[0], b[0], { using })
    const places = found.map(({ first }) => lost.indexOf(first))
    expect(places).toEqual(Array.isArray(b[700].links) ? [0, 1, 2] : [0])
  })
})

describe('children that point to their parent are read a linear number of times', () => {
  const changed = (a, b) => {
    ;[...b.children][7].n = -1
    return [a, b]
  }
  const byParent = hashBy(child => child.parent)
  const JOBS = {
    uniq: a => expect(uniq(it)([...a.children]).length).toBe([...a.children].length),
    'a HashSet': a => expect(new HashSet(it, a.children).has([...a.children][5])).toBe(true),
    'uniq by the parent': a => expect(uniq(byParent)([...a.children]).length).toBe(1),
    'groupBy the parent': a => expect(groupBy(it)(child => child.parent)(a.children).size).toBe(1),
    'intersection with a copy': (a, b) =>
      expect(intersection(it)([...b.children])([...a.children]).length).toBe(
        [...a.children].length,
      ),
    diff: (a, b) =>
      expect(diff(...changed(a, b))).toEqual([{ path: 'children[7].n', first: 7, second: -1 }]),
    diffReport: (a, b) => expect(diffReport(...changed(a, b)).length).toBeLessThan(2000),
  }

  function expectLinear(job) {
    for (const Children of [Array, Set]) {
      const [few, many] = [500, 2000].map(size => {
        let reads = 0
        job(...[0, 1].map(() => family(size, new Children(), () => reads++)))
        return reads
      })
      expect(many / few).toBeLessThan(4.5)
    }
  }

  test.each(Object.entries(JOBS))('by %s', (_, job) => expectLinear(job))
})

test('a subtree that very many paths share is listed once', () => {
  const orders = name => {
    const customer = { name }
    return Array.from({ length: 2000 }, () => ({ customer }))
  }
  expect(diff(orders('a'), orders('b'))).toEqual([
    { path: '[0].customer.name', first: 'a', second: 'b' },
  ])
})

test('a large document of ordinary depth is hashed in full', () => {
  const document = last => ({
    rows: Array.from({ length: 20_000 }, (_, n) => ({ at: [{ n: n < 19_999 ? n : last }] })),
  })
  expect(it.hash(document(1))).not.toBe(it.hash(document(2)))
})

test('nested HashSets are printed once each', () => {
  let reads = 0
  const box = hashBy(
    field(b => (reads++, b.inner), { hash: false }),
    () => 0,
  )
  const nested = nest(14, inner => new HashSet(box, [{ inner }]))
  reads = 0
  expect(it.show(nested)).toContain('{inner = 0}')
  expect(reads).toBeLessThan(200)
})
