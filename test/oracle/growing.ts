// Small values to heat an instance on, and large ones with the same keys to give it afterwards.
// A large value has `mark` in one far place.
import { nest } from '../support/values.js'

/** A child in a family. With no `linked`, it leads to a parent but nothing leads back. */
function child(size, mark = 'last', linked = true) {
  const parent = { name: 'parent', parent: null, children: [] }
  for (let n = 0; n < size; n++) {
    const name = n === size - 1 ? mark : `child ${n}`
    parent.children.push({ name, parent: linked ? parent : null, children: [] })
  }
  return { ...parent.children[0], parent }
}

function ring(size, mark) {
  const nodes = Array.from({ length: size }, (_, n) => ({ name: n === size >> 1 ? mark : `${n}` }))
  nodes.forEach((node, n) =>
    Object.assign(node, { next: nodes[(n + 1) % size], back: nodes.at(n - 1) }),
  )
  return nodes[0]
}

const tree = depth => ({
  name: 'node',
  next: depth ? tree(depth - 1) : null,
  back: depth ? tree(depth - 1) : null,
})

const ladder = (depth, name) =>
  nest(depth, it => ({ name: 'node', next: it, back: it }), { name, next: null, back: null })

/** A value that holds its own layout is not specialized for, so these compile only the code around them. */
export const RECURSIVE = {
  'a small family, then a large one': [() => child(3), mark => child(30, mark)],
  'a family with no cycle, then one with': [() => child(3, 'last', false), mark => child(30, mark)],
  'a small tree, then a ring': [() => tree(3), mark => ring(40, mark)],
  'a small tree, then shared subtrees': [() => tree(3), mark => ladder(40, mark)],
}

const twig = () => ({ name: 'node', next: { name: 'tip' }, back: null })
const onlyChild = () => ({ name: 'child', parent: null, children: [{ name: 'doll' }] })

export const SPECIALIZED = {
  'one child, then a large family': [onlyChild, mark => child(30, mark).parent],
  'a twig, then a ring': [twig, mark => ring(40, mark)],
  'a leaf, then shared subtrees': [() => tree(0), mark => ladder(40, mark)],
}
