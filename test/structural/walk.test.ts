import {
  allFields,
  arrayOf,
  buildCompareTo,
  buildHashCode,
  buildToString,
  CaseClass,
  caseClass,
  derive,
  field,
  isEqual,
  lazy,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
  tupleOf,
} from 'eqby'
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { runs, someOf } from '../support/runs.js'
import { heat } from '../support/tiers.js'
import { Box, nest, thrownBy } from '../support/values.js'
import { expectNoWalkLeft } from '../support/walk.js'

const it = structural()

class Declared extends CaseClass {
  constructor(
    public next?,
    public label = 0,
  ) {
    super()
  }
  static {
    caseClass(
      this,
      n => n.label,
      n => n.next,
    )
  }
}

class Undeclared extends CaseClass {}

class OneLine {
  constructor(
    public next?,
    public label = 0,
  ) {}
  equals(o) {
    return isEqual(
      this,
      o,
      n => n.label,
      n => n.next,
    )
  }
  hashCode() {
    return buildHashCode(
      this,
      n => n.label,
      n => n.next,
    )
  }
  compareTo(o) {
    return buildCompareTo(
      this,
      o,
      n => n.label,
      n => n.next,
    )
  }
  toString() {
    return buildToString(
      this,
      n => n.label,
      n => n.next,
    )
  }
}

class WithOptions extends OneLine {
  equals(o) {
    return isEqual(
      this,
      o,
      field(n => n.next, { rank: 1 }),
    )
  }
  compareTo(o) {
    return buildCompareTo(
      this,
      o,
      field(n => n.next, { desc: true }),
    )
  }
}

const recursive = through => {
  const node = derive(
    n => n.label,
    field(n => n.next, { using: nullable(through(lazy(() => node))) }),
  )
  return node
}

/** An instance that eqby did not make, and that calls back into one that it did. */
const foreign = inner => ({
  equals: (a, b) => inner().equals(a, b),
  hash: a => inner().hash(a),
  compare: (a, b) => inner().compare(a, b),
  show: a => inner().show(a),
})
const viaForeign = derive(
  n => n.label,
  field(n => n.next, { using: nullable(foreign(() => viaForeign)) }),
)

describe('cyclic graphs', () => {
  const graph = fc.array(
    fc.record({ label: fc.constantFrom(0, 0, 0, 1), edges: fc.array(fc.nat(4), { maxLength: 2 }) }),
    { minLength: 1, maxLength: 5 },
  )

  /** The oracle: refine a colouring until it is stable. Nodes of one colour are bisimilar. */
  function coloursOf(nodes, ordered) {
    let colours = nodes.map(node => node.label)
    for (let round = 0; round < nodes.length; round++) {
      const keys = nodes.map(({ edges }, i) => {
        const next = targets(nodes, edges, ordered).map(j => colours[j])
        return `${colours[i]}:${ordered ? next : next.sort()}`
      })
      colours = keys.map(key => keys.indexOf(key))
    }
    return colours
  }

  function targets(nodes, edges, ordered) {
    const all = edges.map(edge => edge % nodes.length)
    return ordered ? all : [...new Set(all)]
  }

  const record = () => ({})
  test.each([
    ['records and arrays', it, record, true],
    ['records and sets', it, record, false],
    ['case classes', it, () => new Declared(), true],
    ['one-line overrides', it, () => new OneLine(), false],
    ['lazy with arrayOf', recursive(arrayOf), record, true],
    ['lazy with setOf', recursive(setOf), record, false],
    ['allFields', derive(allFields()), record, true],
    [
      'cacheHash',
      derive(
        { cacheHash: true },
        n => n.label,
        n => n.next,
      ),
      record,
      true,
    ],
  ])('of %s are equal when no path tells them apart', (_, instance, make, ordered) => {
    const build = nodes => {
      const objects = nodes.map(({ label }) => Object.assign(make(), { label }))
      nodes.forEach(({ edges }, i) => {
        const next = targets(nodes, edges, ordered).map(j => objects[j])
        objects[i].next = ordered ? next : new Set(next)
      })
      return objects
    }
    fc.assert(
      fc.property(graph, nodes => {
        const [xs, ys, colours] = [build(nodes), build(nodes), coloursOf(nodes, ordered)]
        xs.forEach((x, i) => {
          expect(instance.show(x)).toMatch(/^\w*[({]label = /)
          ys.forEach((y, j) => {
            expect(instance.equals(x, y)).toBe(colours[i] === colours[j])
            if (colours[i] !== colours[j]) return
            expect([instance.hash(x), instance.compare(x, y)]).toEqual([instance.hash(y), 0])
          })
        })
      }),
      { numRuns: runs(60) },
    )
  })

  const ring = (labels, make = () => ({})) => {
    const nodes = labels.map(label => Object.assign(make(), { label }))
    nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]))
    return nodes[0]
  }

  test('end through a foreign instance', () => {
    const [a, b] = [ring([1]), ring([1, 1])]
    expect([viaForeign.equals(a, b), viaForeign.compare(a, b), viaForeign.hash(a)]).toEqual([
      true,
      0,
      viaForeign.hash(b),
    ])
    expect(viaForeign.show(a)).toBe('{label = 1, next = [Circular]}')
  })

  test('hash by what is not cyclic in them', () => {
    expect(it.hash(ring([1]))).not.toBe(it.hash(ring([2])))
  })

  test('hash alike through a cache, wherever the walk began', () => {
    const node = derive(
      { cacheHash: true },
      n => n.label,
      field(n => n.next, { using: lazy(() => node) }),
    )
    const [a, b] = [ring([1, 2]), ring([1, 2])]
    node.hash(a.next)
    expect(node.hash(a)).toBe(node.hash(b))
  })

  test('print [Circular] once', () => {
    expect(it.show(ring([1, 2]))).toBe('{label = 1, next = {label = 2, next = [Circular]}}')
    expect(String(ring([1], () => new Declared()))).toBe('Declared(label = 1, next = [Circular])')
    expect(String(ring([1], () => new OneLine()))).toBe('OneLine(label = 1, next = [Circular])')
  })

  test('print an object in full wherever it is not inside itself', () => {
    const loop = ring([1])
    const text = '{label = 1, next = [Circular]}'
    for (let i = 0; i < 600; i++) expect(it.show([loop, loop])).toBe(`[${text}, ${text}]`)
    const leaf = [1]
    expect(it.show([new Array(2000).fill(loop), leaf, leaf])).toMatch(
      /\[Circular\]\], \[1\], \[1\]\]$/,
    )
  })

  test('are ordered by a first difference, and refused if there is none', () => {
    expect(it.compare(ring([1, 2]), ring([1, 3]))).toBe(-1)
    const [a, b] = [1, 2].map(z => Object.assign(ring([0]), { z }))
    expect(() => it.compare(a, b)).toThrow(
      new TypeError('compare: the values are cyclic and unequal, and so have no order.'),
    )
    expect(() => derive(n => n.next).compare(a, b)).toThrow(
      'field "next" holds cyclic values that are unequal',
    )
  })

  test('withdraw what was concluded from a wrong assumption', () => {
    // While x is compared with y, their children look equal. They are not.
    const [x, y] = [1, 2].map(z => {
      const parent = { child: {}, z }
      parent.child.parent = parent
      return parent
    })
    class Either {
      constructor(public parts) {}
      equals(o) {
        return it.equals(this.parts, o.parts) || it.equals(this.parts.child, o.parts.child)
      }
    }
    const deep = core => nest(40, v => [v], core)
    expect(it.equals(deep(new Either(x)), deep(new Either(y)))).toBe(false)
  })

  test('that are densely linked take no exponential time', () => {
    const clique = () => {
      const nodes = Array.from({ length: 40 }, (_, label) => ({ label, next: new Set() }))
      for (const node of nodes) node.next = new Set(nodes)
      return nodes[0]
    }
    expect([it.equals(clique(), clique()), it.compare(clique(), clique())]).toEqual([true, 0])
    expect(it.hash(clique())).toBe(it.hash(clique()))
    expect(it.show(clique()).length).toBeLessThan(200_000)
  })

  test('with many children of one parent are read a linear number of times', () => {
    let reads = 0
    const family = () => {
      const parent = { children: new Set() }
      for (let n = 0; n < 1000; n++) {
        parent.children.add({
          n,
          get parent() {
            reads++
            return parent
          },
        })
      }
      return parent
    }
    expect(it.equals(family(), family())).toBe(true)
    expect(reads).toBeLessThan(100_000)
  })
})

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
      // Equal collections are level before their members are sorted.
      if (/sets|maps|setOf|mapOf/.test(name)) expect(limited.shift()(a, b)).toBe(0)
      for (const operation of limited) {
        expect(() => operation(a, b)).toThrow(RangeError)
        expect(() => operation(a, b)).toThrow('The limit is 2048 levels')
        expectNoWalkLeft()
      }
    },
  )

  test('1,000 levels fit in a field that has learnt other layouts', () => {
    class Link extends CaseClass {}
    caseClass(Link, n => n.next)
    const link = next => Object.assign(new Link(), { next })
    for (const make of [() => [1], () => ({ a: 1 }), () => ({ b: 1 }), () => new Date(0)]) {
      const [a, b] = [link(make()), link(make())]
      heat(() => a.compareTo(b))
    }
    expect(nest(1000, link).compareTo(nest(1000, link))).toBe(0)
  })

  test('a full stack is never taken for a difference', () => {
    const [a, b] = [0, 1].map(() => nest(3000, v => new OneLine([v])))
    const below = frames => (frames > 0 ? below(frames - 1) : a.equals(b))
    for (let frames = 0; frames < 40; frames++) expect(() => below(frames)).toThrow('The limit is')
  })

  test('the limit is exact', () => {
    const chain = depth => nest(depth, v => [v])
    for (const operation of [it.compare, it.show]) {
      expect(() => operation(chain(2048), chain(2048))).not.toThrow()
      expect(() => operation(chain(2049), chain(2049))).toThrow(RangeError)
    }
  })

  test("an overflow in the user's own code, and any error from deep down, pass unchanged", () => {
    const forever = () => forever()
    expect(() =>
      it.hash([
        {
          get x() {
            return forever()
          },
        },
      ]),
    ).toThrow('Maximum call stack')
    for (const error of [new RangeError('mine'), null, { message: 1 }]) {
      expect(
        thrownBy(() =>
          it.hash(
            nest(50, v => [v], {
              get x() {
                throw error
              },
            }),
          ),
        ),
      ).toBe(error)
    }
  })

  test('an error that is caught inside a walk leaves no assumption behind', () => {
    let failing = true
    const flaky = n => ({
      get n() {
        if (failing) throw new Error()
        return n
      },
    })
    const retrying = {
      equals(a, b) {
        thrownBy(() => it.equals(a, b))
        failing = false
        return it.equals(a, b)
      },
    }
    const [a, b] = [1, 2].map(n => [nest(40, v => [v], flaky(n))])
    expect(arrayOf(retrying).equals(a, b)).toBe(false)
  })
})
