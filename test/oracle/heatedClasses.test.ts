// Classes turn hot on small values, and then meet large, cyclic and irregular ones. The code that was
// compiled for them must change neither an answer nor, by much, the number of reads.
import Big from 'big.js'
import { ObjectId } from 'bson'
import { arrayOf, CaseClass, caseClass, derive, field, HashSet, isEqual, structural } from 'eqby'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { countReads, meter } from '../support/reads.js'
import { isFullRun, runs } from '../support/runs.js'
import { compileAfter, heat, useSettings } from '../support/tiers.js'
import { nest } from '../support/values.js'
import { expectNoWalkLeft } from '../support/walk.js'
import { FORMS, GRAPHS } from './classes.js'
import * as oracle from './oracle.js'
import { orderOrNone } from './subjects.js'

const OPERATIONS = ['equals', 'hash', 'compare']

/** Direct calls leave no memos. So each of their 16 levels may read a small part of 128 objects again. */
const DIRECT_READS = 16 * 128 * 5

const nodesOf =
  (...classes) =>
  (name, left = null, right = null) => {
    classes.push(classes.shift())
    return Object.assign(new classes[0](), { left, name, right })
  }

const holder = () => derive(e => e.v)

/** The three operations of an instance, on the value of its field. */
const onField = it =>
  Object.fromEntries(
    OPERATIONS.map(name => [name, (a, b) => orderOrNone(() => it[name]({ v: a }, { v: b }))]),
  )

/** Nothing is ever compiled for what `make` gives. */
function withoutJit(make) {
  useSettings({ jit: false })
  const made = make()
  useSettings({ jit: true })
  return made
}

function heated(samples) {
  const it = onField(holder())
  if (!isFullRun) compileAfter(200)
  for (const name of OPERATIONS) heat(i => it[name](samples[i % samples.length](), samples[0]()))
  return it
}

/** Each form alone, and each in turn with the declared one. */
const MIXES = Object.keys(FORMS).flatMap(form => [[form], [form, 'declared']])

describe.each(MIXES.map(forms => [forms.join(' and '), forms]))('%s', (_, forms) => {
  const classesOf = () => forms.map(form => FORMS[form]())

  test.each([
    ['leaves', node => node('leaf')],
    ['trees', node => node('root', node('a', node('b')), node('c'))],
  ])('heated on %s, answers and reads as the plain code does', (_, small) => {
    const [coldClasses, cold] = withoutJit(() => [classesOf(), onField(holder())])
    const hotClasses = classesOf()
    const hot = heated([() => small(nodesOf(...hotClasses))])
    for (const [title, graph] of Object.entries(GRAPHS)) {
      const [plain, compiled] = [coldClasses, hotClasses].map(classes =>
        ['a', 'a', 'b'].map(last => graph(nodesOf(...classes), last)),
      )
      meter([plain, compiled])
      for (const name of OPERATIONS) {
        for (const other of [1, 2]) {
          const answers = []
          const reads = countReads(1e6, () => answers.push(cold[name](plain[0], plain[other])))
          const ask = () => answers.push(hot[name](compiled[0], compiled[other]))
          expect(() => countReads(4 * reads + DIRECT_READS, ask), `${title}: ${name}`).not.toThrow()
          expect(answers[1], `${title}: ${name}`).toBe(answers[0])
          if (name === 'equals') expect(answers[1], title).toBe(other === 1)
          if (name === 'compare') expect(answers[1] === 0, title).toBe(other === 1)
        }
      }
    }
    expectNoWalkLeft()
  })

  test('agrees with the oracle once hot, on any graph', () => {
    const [Root, Inner = Root] = classesOf()
    const hot = heated([() => nodesOf(Inner, Root)('root', nodesOf(Inner)('leaf'))])
    const link = fc.option(fc.nat(4))
    const plans = fc.array(fc.tuple(fc.constantFrom('a', 'b'), link, link), {
      minLength: 1,
      maxLength: 5,
    })
    /** The class of a node follows from its name, so that records can stand in for the oracle. */
    function build(plan, make) {
      const nodes = plan.map(([name]) => make(name))
      const at = i => (i === null ? null : nodes[i % nodes.length])
      plan.forEach(([name, left, right], i) =>
        Object.assign(nodes[i], { left: at(left), name, right: at(right) }),
      )
      return nodes[0]
    }
    const unrolled = plan =>
      [plan.length, 0].flatMap(offset =>
        plan.map(([name, ...links]) => [
          name,
          ...links.map(i => (i === null ? i : (i % plan.length) + offset)),
        ]),
      )
    fc.assert(
      fc.property(plans, plans, (first, second) => {
        for (const other of [second, unrolled(first)]) {
          const [x, y] = [first, other].map(plan => build(plan, () => ({})))
          const [a, b] = [first, other].map(plan =>
            build(plan, name => new (name === 'a' ? Root : Inner)()),
          )
          const equal = oracle.equalityAmong([x, y])(x, y)
          expect([hot.equals(a, b), hot.compare(a, b) === 0]).toEqual([equal, equal])
          if (equal) expect(hot.hash(a)).toBe(hot.hash(b))
        }
      }),
      { numRuns: runs(200) },
    )
  })

  test('subclasses and objects with methods of their own answer as in the plain code', () => {
    const classes = classesOf()
    const [Node] = classes
    class Heir extends Node {}
    class Loose extends Node {
      equals(other) {
        return other instanceof Loose
      }
    }
    const leaf = (name = 'a', Class = Node) => nodesOf(Class)(name)
    const own = members => Object.assign(leaf(), members)
    const values = [
      ...['a', 'b'].flatMap(name => [Node, Heir, Loose].map(Class => leaf(name, Class))),
      leaf(),
      leaf(NaN),
      leaf(new Date(0)),
      own({ equals: () => true }),
      own({ hashCode: () => 7 }),
      own({ compareTo: () => 1 }),
      own({ valueOf: () => 1 }),
      own({ extra: 1 }),
      new Proxy(leaf(), {}),
      { ...leaf() },
      [leaf()],
      null,
      'a',
    ]
    const table = it =>
      OPERATIONS.map(name =>
        values.map(a => values.map(b => outcomeOf(() => it[name](a, b))).join()),
      )
    const expected = table(withoutJit(() => onField(holder())))
    expect(table(heated([leaf]))).toEqual(expected)
  })

  test('the hash of a chain near the limit on depth does not change once hot', () => {
    const [coldClasses, cold] = withoutJit(() => [classesOf(), onField(holder())])
    const hotClasses = classesOf()
    const chainOf = (classes, arrays) => {
      const node = nodesOf(...classes)
      return nest(
        10,
        it => node('link', it),
        nest(arrays, it => [it]),
      )
    }
    for (const arrays of [2030, 2038, 2039, 2045]) {
      const hot = heated([() => nodesOf(...hotClasses)('leaf')])
      expect(hot.hash(chainOf(hotClasses, arrays))).toBe(cold.hash(chainOf(coldClasses, arrays)))
    }
  })
})

function outcomeOf(run) {
  try {
    return String(run())
  } catch (error) {
    return error.message
  }
}

test.each([
  ['ObjectId', n => new ObjectId(String(n).padStart(24, '0'))],
  ['big.js', n => Big(n / 4)],
])('a field that is hot on %s answers as the plain code does', (_, make) => {
  const values = [make(1), make(1), make(2), make(10), null, 1, {}, new Date(0)]
  const table = it => OPERATIONS.map(name => values.map(a => values.map(b => it[name](a, b))))
  const expected = table(withoutJit(() => onField(holder())))
  expect(expected[0][0].slice(0, 4)).toEqual([true, true, false, false])
  expect(table(heated([() => make(1)]))).toEqual(expected)
})

test('a hot field finds an object that lacks the #private fields of its class unequal', () => {
  class Secret extends CaseClass {
    #n = 1
    static {
      caseClass(this, s => s.#n)
    }
  }
  const hot = heated([() => new Secret()])
  expect(hot.equals(new Secret(), new Proxy(new Secret(), {}))).toBe(false)
  expect(() => hot.equals(new Proxy(new Secret(), {}), new Secret())).toThrow('private')
})

test('a hot order still refuses a compareTo, or a using, that finds unequal values level', () => {
  class ByHand {
    constructor(public n) {}
    equals(other) {
      return isEqual(this, other, it => it.n)
    }
    compareTo() {
      return 0
    }
  }
  class Declared extends CaseClass {
    constructor(public n) {
      super()
    }
    static {
      const level = { equals: (a, b) => a === b, hash: () => 0, compare: () => 0 }
      caseClass(
        this,
        field(it => it.n, { using: level }),
      )
    }
  }
  for (const Class of [ByHand, Declared]) {
    const hot = heated([() => new Class(1)])
    expect(() => hot.compare(new Class(1), new Class(2))).toThrow('gives 0 for unequal values')
  }
})

test('an error from a method reaches the caller unchanged, and leaves no state', () => {
  const error = new Error('mine')
  const Node = FORMS['one-line overrides']()
  const node = nodesOf(Node)
  const hot = heated([() => node('root', node('leaf'))])
  const failing = () =>
    Object.defineProperty(node('leaf'), 'name', {
      get() {
        throw error
      },
    })
  for (const depth of [2, 20]) {
    const make = () => nest(depth, it => node('link', it), failing())
    for (const name of OPERATIONS) expect(() => hot[name](make(), make())).toThrow(error)
    expectNoWalkLeft()
  }
})

test('a method that caches its hash is never given a part of a cyclic hash that is then dropped', () => {
  const classesOf = () => {
    const Node = FORMS.declared()
    class Caching {
      cached
      constructor(public node) {}
      equals(other) {
        return this.node.equals(other.node)
      }
      hashCode() {
        return (this.cached ??= this.node.hashCode())
      }
    }
    return (cyclic = true) => {
      const node = nodesOf(Node)('a')
      const outer = new Caching(node)
      node.left = cyclic ? [new Caching(node)] : [1]
      return outer
    }
  }
  const [cold, coldValue] = withoutJit(() => [onField(holder()), classesOf()])
  const hotValue = classesOf()
  expect(heated([() => hotValue(false)]).hash(hotValue())).toBe(cold.hash(coldValue()))
})

test('a HashSet that a hashCode uses finds its cyclic members', () => {
  const node = nodesOf(FORMS.declared())
  const ring = () => GRAPHS['a ring'](node, 'a')
  const rings = new HashSet(structural(), [ring()])
  const found = []
  class Asking {
    equals() {
      return true
    }
    hashCode() {
      return (found.push(this.ring ? rings.has(this.ring) : true), 0)
    }
  }
  heated([() => new Asking()]).hash(Object.assign(new Asking(), { ring: ring() }))
  expect(new Set(found)).toEqual(new Set([true]))
})

test('the items of a hot array may be of several classes', () => {
  const [a, b] = [FORMS.declared(), FORMS['one-line overrides']()].map(it => nodesOf(it))
  const it = arrayOf(structural())
  const items = last => Array.from({ length: 50 }, (_, i) => (i % 2 ? a : b)(i < 49 ? 'x' : last))
  compileAfter(20)
  heat(() => it.equals(items('x'), items('x')))
  expect([it.equals(items('x'), items('x')), it.equals(items('x'), items('y'))]).toEqual([
    true,
    false,
  ])
})
