// Reads are in proportion to the graph, however much of it is shared, hot or cold.
import {
  arrayOf,
  buildHashCode,
  CaseClass,
  derive,
  field,
  groupBy,
  isEqual,
  recordOf,
  structural,
  uniq,
} from 'eqby'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { heat } from '../../support/tiers.js'
import { nest } from '../../support/values.js'

const S = structural()

let reads = 0

function readsOf(run) {
  reads = 0
  run()
  return reads
}

/** Each pass over the object counts once, by this property. */
const counted = (object, key = 'probe') =>
  Object.defineProperty(object, key, { get: () => (reads++, 1), enumerable: true })

const upTo = (length, make = i => i) => Array.from({ length }, (_, i) => make(i))
const dictionary = () => counted(Object.fromEntries(upTo(300, i => [`k${i}`, i])))

class Settings extends CaseClass {}

const SHARED = {
  'a dictionary': dictionary,
  'a dictionary whose keys are listed': () =>
    new Proxy(dictionary(), { ownKeys: it => ((reads += 0.25), Reflect.ownKeys(it)) }),
  'an array': () => counted(upTo(300), 0),
  'a set': () => new Set([...upTo(300), counted({})]),
  'a map': () => new Map([...upTo(300, i => [i, i]), [-1, counted({})]]),
  'a case class': () => counted(Object.assign(new Settings(), dictionary())),
  'a wide part beside a deep one': () => counted({ deep: nest(50, v => [v]), ...dictionary() }),
}

const JOBS = {
  equals: (it, a, b) => expect(arrayOf(it).equals(a, b)).toBe(true),
  hash: (it, a) => arrayOf(it).hash(a),
  compare: (it, a, b) => expect(arrayOf(it).compare(a, b)).toBe(0),
  uniq: (it, a, b) => expect(uniq(it)([...a, ...b])).toHaveLength(a.length),
  groupBy: (it, a, b) => expect(groupBy(it)(row => row)([...a, ...b]).size).toBe(a.length),
}

describe.each(Object.entries(JOBS))('%s', (_, job) => {
  test('reads a large part that all rows share a few times in all', () => {
    const makers = fc.constantFrom(...Object.values(SHARED))
    const instances = fc.constantFrom(
      () => S,
      () =>
        derive(
          r => r.id,
          r => r.shared,
        ),
    )
    const property = fc.property(
      makers,
      instances,
      fc.constantFrom(20, 400),
      (make, instance, length) => {
        const [a, b] = [make(), make()].map(shared => upTo(length, id => ({ id, shared })))
        // To read it for each row would take at least this many.
        expect(readsOf(() => job(instance(), a, b))).toBeLessThan(20)
      },
    )
    fc.assert(property, { numRuns: runs(60) })
  })
})

test.each(['equals', 'hash', 'compare'])(
  'a hot %s does not multiply out short arrays',
  operation => {
    const level = item => derive(field(n => n.items, { using: arrayOf(item) }))
    const tree = width => nest(4, item => ({ items: upTo(width, () => item) }), counted({}))
    for (const it of [nest(4, level, recordOf(S)), derive(n => n.items)]) {
      const [small, twin] = [tree(1), tree(1)]
      heat(() => it[operation](small, twin))
      // There are 30 ** 4 paths to the one leaf, and 120 links. Each may take 128 steps before a memo.
      expect(readsOf(() => it[operation](tree(30), tree(30)))).toBeLessThan(120 * 128)
    }
  },
)

test.each(['equals', 'hash'])(
  'a %s that is hot from a small family reads a large one as a cold one does',
  operation => {
    const child = size => {
      const parent = counted({ name: '', parent: null, children: [] })
      parent.children = upTo(size, n => counted({ name: `${n}`, parent, children: [] }))
      return { child: parent.children[0] }
    }
    const [hot, small, twin] = [derive(e => e.child), child(3), child(3)]
    heat(() => hot[operation](small, twin))
    const [cold, warm] = [derive(e => e.child), hot].map(it =>
      readsOf(() => it[operation](child(30), child(30))),
    )
    expect(warm).toBeLessThanOrEqual(2 * cold)
  },
)

test('one-line overrides whose fields all point back are read a few times', () => {
  const FIELDS = [n => (reads++, n.a), n => n.b, n => n.c]
  class Knot {
    a = this
    b = this
    c = this
    equals(o) {
      return isEqual(this, o, ...FIELDS)
    }
    hashCode() {
      return buildHashCode(this, ...FIELDS)
    }
  }
  // Direct calls go round for 16 levels before the walk takes over, and the hash then starts over once.
  expect(readsOf(() => new Knot().hashCode())).toBeLessThan(100 + 2 * 16)
  expect(readsOf(() => expect(new Knot().equals(new Knot())).toBe(true))).toBeLessThan(500)
})

test('children with an equals of their own reach their parent through a wrapper in linear time', () => {
  class Child {
    constructor(public link) {}
    equals(o) {
      return isEqual(this, o, c => (reads++, c.link))
    }
  }
  const family = () => {
    const parent = { children: [] }
    parent.children = upTo(3000, () => new Child({ parent }))
    return parent
  }
  expect(readsOf(() => expect(S.equals(family(), family())).toBe(true))).toBeLessThan(4 * 3000)
})

test('a value ties with itself, and equals itself, without being read', () => {
  const items = [counted({}), counted({})]
  const [list, field] = [arrayOf(S), derive(e => e.items)]
  heat(() => list.compare([{ probe: 1 }], [{ probe: 1 }]))
  heat(() => field.compare({ items: [{ probe: 1 }] }, { items: [{ probe: 1 }] }))
  const all = () => [
    list.compare(items, items),
    field.compare({ items }, { items }),
    S.equals(items[0], items[0]),
    S.compare(items, items),
  ]
  const watched = new Proxy([1], { get: (array, key) => (reads++, array[key]) })
  expect(readsOf(() => [all(), list.compare(watched, watched), S.equals(watched, watched)])).toBe(0)
})

test.each([
  ['numbers', n => upTo(200, i => (i === 150 ? n : i))],
  ['records', n => upTo(200, i => ({ at: i === 150 ? n : i }))],
  ['members', n => new Set([...upTo(200), -n - 1])],
])('cyclic values that differ only in 200 %s hash apart', (_, data) => {
  const cyclic = n => {
    const value = { data: data(n) }
    return Object.assign(value, { self: value })
  }
  expect(new Set(upTo(300, n => S.hash(cyclic(n)))).size).toBe(300)
})
