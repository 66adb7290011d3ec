// Plans of object graphs. One plan can be built many times, and rolled up in several ways.
import fc from 'fast-check'
import { Point } from '../support/values.js'
import { Parcel } from './oracle.js'

const IDENTITIES = [Math.min, Math.max, Symbol('s'), Symbol('s'), new WeakMap(), new WeakMap()]
const PRIMITIVES = [0, -0, 1, 0.5, NaN, 1n, 'a', 'b', '', '1', true, false, null, undefined]

const LEAVES = [
  ...[...PRIMITIVES, ...PRIMITIVES, ...IDENTITIES].map(value => () => value),
  ...[0, 1, NaN].map(time => () => new Date(time)),
  ...[[], [1], [1, 2, 3, 4, 5]].map(bytes => () => Uint8Array.from(bytes)),
  ...['a', 'b'].flatMap(text => [() => new RegExp(text), () => new URL(`https://${text}.test`)]),
  () => Object(1),
]

const assign = keys => (object, parts) => parts.forEach((it, i) => (object[keys[i]] = it))

/** For each kind of container: how to make an empty one, and how to fill it. */
const CONTAINERS = {
  array: [() => [], (array, parts) => array.push(...parts)],
  longArray: [() => new Array(20).fill(0), (array, parts) => array.push(...parts)],
  record: [() => ({}), assign('abc')],
  reordered: [() => ({}), assign('bac')],
  bare: [() => Object.create(null), assign('abc')],
  set: [() => new Set(), (set, parts) => parts.forEach(part => set.add(part))],
  map: [() => new Map(), (map, parts) => parts.forEach((it, i) => map.set(it, parts.at(i - 1)))],
  error: [() => new Error('failed'), (error, [cause]) => (error.cause = cause)],
  point: [() => new Point(), (point, [x, y]) => Object.assign(point, { x, y })],
  parcel: [() => new Parcel(0), assign(['content', 'a', 'b'])],
}

const leaf = fc.record({ leaf: fc.nat(LEAVES.length - 1) })
const link = fc.record({ link: fc.nat(5) })

const farLink = fc.record({ link: fc.nat(11) })

const kind = fc.oneof(
  fc.constantFrom('array', 'record'),
  fc.constantFrom(...Object.keys(CONTAINERS)),
)

const node = fc.record({ kind, parts: fc.array(fc.oneof(leaf, link), { maxLength: 3 }) })

/** Unless `cyclic`, a link leads to a later node only. Several may lead to the same one. */
export const plan = fc.record({
  nodes: fc.array(node, { minLength: 1, maxLength: 5 }),
  cyclic: fc.boolean(),
})

/** A plan, and one that differs from it in a single part at most. */
export const nearPlans = fc
  .tuple(plan, fc.nat(), fc.nat(2), fc.oneof(leaf, link))
  .map(([first, which, place, part]) => {
    const at = which % first.nodes.length
    const { kind, parts } = first.nodes[at]
    const changed = { kind, parts: parts.toSpliced(place, 1, part) }
    return [first, { ...first, nodes: first.nodes.with(at, changed) }]
  })

/** The objects of a plan. With several `copies`, each link leads on to the next copy. */
export function build({ nodes, cyclic }, copies = 1) {
  const layers = Array.from({ length: copies }, () => nodes.map(it => CONTAINERS[it.kind][0]()))
  layers.forEach((layer, copy) => {
    const next = layers[(copy + 1) % copies]
    nodes.forEach(({ kind, parts }, i) => {
      const valueOf = ({ leaf, link }) =>
        link === undefined
          ? LEAVES[leaf]()
          : next[cyclic ? link % nodes.length : i + 1 + (link % 2)]
      CONTAINERS[kind][1](layer[i], parts.map(valueOf))
    })
  })
  return layers[0]
}

/** Two near plans of nodes that mostly link to each other, at the end of a chain of arrays. */
export const densePlans = fc
  .tuple(
    fc.array(
      fc.record({
        kind,
        parts: fc.array(
          fc.oneof({ arbitrary: farLink, weight: 6 }, fc.record({ leaf: fc.nat(2) })),
          { minLength: 2, maxLength: 3 },
        ),
      }),
      { minLength: 6, maxLength: 12 },
    ),
    fc.constantFrom(0, 0, 31, 40, 110),
    fc.nat(),
  )
  .map(([nodes, depth, which]) => {
    const chain = Array.from({ length: depth }, (_, i) => ({
      kind: 'array',
      parts: [{ link: i + 1 }],
    }))
    const moved = nodes.map(it => ({
      ...it,
      parts: it.parts.map(part =>
        'link' in part ? { link: depth + (part.link % nodes.length) } : part,
      ),
    }))
    const at = which % nodes.length
    const changed = moved.with(at, { ...moved[at], parts: moved[at].parts.with(0, { leaf: 3 }) })
    return [moved, changed].map(it => ({ nodes: [...chain, ...it], cyclic: true }))
  })
