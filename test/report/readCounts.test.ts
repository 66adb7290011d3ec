// What many rows or entities share is read once for a call, also by the search for secrets.
import {
  arrayOf,
  buildToString,
  CaseClass,
  caseClass,
  derive,
  field,
  hashBy,
  structural,
} from 'eqby'
import { diff, reconcile, reconcileReport, table, toCsv } from 'eqby/report'
import { describe, expect, test } from 'vitest'

const SIZE = 400
const upTo = make => Array.from({ length: SIZE }, (_, i) => make(i))

let reads = 0

/** Unlike a getter, a proxy also sees the search for secrets. */
const counted = object =>
  new Proxy(object, {
    get: (...args) => (reads++, Reflect.get(...args)),
    getOwnPropertyDescriptor: (...args) => (reads++, Reflect.getOwnPropertyDescriptor(...args)),
  })

/** To read what is shared for each row would take 400 reads for each item, or more. */
function expectLinear(run) {
  reads = 0
  run()
  expect(reads).toBeGreaterThan(0)
  expect(reads / SIZE).toBeLessThan(100)
}

class Pin {
  constructor(public code) {}
}
const pin = derive(field(p => p.code, { show: false }))
const key = hashBy(r => r.id)
const parentOf = (last = 0) => ({
  pin: new Pin(1),
  items: counted(upTo(i => ({ n: i === SIZE - 1 ? last : i }))),
})
const rowsOf = (parent, qty) => upTo(id => ({ id, qty, parent }))

describe.each([reconcile, reconcileReport])('%o', run => {
  const parent = derive(
    field(p => p.pin, { using: pin }),
    field(p => p.items, { using: arrayOf({ ...structural() }) }),
  )
  test.each([
    ['by default', undefined],
    [
      'beside a secret',
      derive(
        r => r.qty,
        r => r.parent,
        field(r => r.id, { show: false }),
      ),
    ],
    [
      'with a secret in it',
      derive(
        r => r.qty,
        field(r => r.parent, { using: parent }),
      ),
    ],
    ['under an override with a secret', structural({ overrides: [[Pin, pin]] })],
  ])('reads a shared parent once, %s', (_, using) => {
    expectLinear(() => run(rowsOf(parentOf(), 1), rowsOf(parentOf(), 2), { key, using }))
    expectLinear(() => run(rowsOf(parentOf(), 1), rowsOf(parentOf(1), 1), { key, using }))
  })
})

test('each row tells of a change in the parent, and keeps its own secrets there', () => {
  const [before, after] = [1, 2].map(n => {
    const parent = { a: n, b: n }
    return ['a', 'b', 'a'].map((hides, id) => ({ id, hides, parent }))
  })
  const using = derive(
    r => r.parent,
    field(r => r.parent[r.hides], { eq: false, show: false }),
  )
  const [a, b] = ['parent.a', 'parent.b'].map(path => ({ path, first: 1, second: 2 }))
  expect(reconcile(before, after, { key, using }).changed.map(it => it.differences)).toEqual([
    [{ path: a.path }, b],
    [a, { path: b.path }],
    [{ path: a.path }, b],
  ])
})

test('a parent that each changed row returns is searched once', () =>
  expectLinear(() => reconcile(rowsOf(null, 1), rowsOf(parentOf(), 1), { key })))

test('diff reads a parent that its rows share once', () =>
  expectLinear(() => diff(rowsOf(parentOf(), 1), rowsOf(parentOf(), 2))))

describe('linked entities with no secret', () => {
  class Private {
    #id = 1
    toString() {
      return `#${this.#id}`
    }
  }
  class OneLine {
    id = 1
    toString() {
      return buildToString(this, e => e.id)
    }
  }
  function linked(Entity) {
    const entities = upTo(() => new Entity())
    const parent = { children: counted(entities) }
    return entities.map(entity => Object.assign(entity, { parent }))
  }

  test('are searched once for a text or a table', () => {
    const entities = linked(Private)
    expectLinear(() => structural().show(entities))
    for (const write of [table, toCsv]) expectLinear(() => write(entities.map(it => ({ it }))))
  })

  test('are not searched at all if a list makes their text', () => {
    const entities = linked(OneLine)
    reads = 0
    expect(structural().show(entities[0])).toBe('OneLine(id = 1)')
    expect(reads).toBe(0)
  })
})

test('a chain of toString methods that add to the text of a list is not printed over and over', () => {
  let calls = 0
  class Node {
    pw = 'xyzzy'
    constructor(public next) {}
    toString() {
      calls++
      return `${buildToString(
        this,
        n => n.next,
        field(n => n.pw, { show: false }),
      )}!`
    }
  }
  let chain = null
  for (let i = 0; i < 20; i++) chain = new Node(chain)
  expect(structural().show(chain)).toBe(`${'Node(next = '.repeat(20)}null${')!'.repeat(20)}`)
  expect(calls).toBeLessThan(20 * 20 * 3)
})

test('nor is one of case classes whose toString needs a secret', () => {
  let calls = 0
  class Node extends CaseClass {
    pw = 'xyzzy'
    next = null
    static {
      caseClass(
        this,
        n => n.next,
        field(n => n.pw, { show: false }),
      )
    }
  }
  class Loud extends Node {
    toString() {
      calls++
      return super.toString() + this.pw.length
    }
  }
  let chain = null
  for (let i = 0; i < 20; i++) chain = Object.assign(new Loud(), { next: chain })
  expect(structural().show(chain)).toBe(`${'Loud(next = '.repeat(20)}null)5${')'.repeat(19)}`)
  expect(calls).toBeLessThan(20 * 20 * 3)
})
