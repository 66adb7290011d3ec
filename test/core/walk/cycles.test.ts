import { allFields, arrayOf, derive, field, lazy, setOf, structural } from 'eqby'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../../support/runs.js'
import { nest } from '../../support/values.js'
import { Declared, OneLine, recursive, viaForeign } from './nodes.js'

const it = structural()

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
