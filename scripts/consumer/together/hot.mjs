// Nodes of two copies of eqby alternate in one value. Their operations turn hot on small values, and
// then meet cyclic, deep and shared ones. Each expected answer follows from how the values are made.
import assert from 'node:assert/strict'
import { heat } from './heat.mjs'
import { CLASSES, classUsingInstance, linkedInstances, plain } from './nodes.mjs'

/** Ways to link a node to the one below it. Each gives `next` and `more`. */
const direct = node => [node, []]
const held = node => [null, [{ node }]]
const twice = node => [node, [{ node }]]

/** Functions that make values. Only the label of the last node, `end`, tells two of one shape apart. */
function valuesOf(kinds) {
  const make = (level, ...parts) => kinds[level % 2].make(...parts)

  function chain(length, link, end) {
    let node = make(length - 1, end, null, [])
    for (let level = length - 2; level >= 0; level--) node = make(level, 'a', ...link(node))
    return node
  }

  /** A cycle of four nodes, written out `laps` times. */
  function ring(laps, link, end) {
    const nodes = Array.from({ length: 4 * laps }, (_, i) =>
      make(i, i % 4 === 3 ? end : 'a', null, []),
    )
    nodes.forEach((node, i) => ([node.next, node.more] = link(nodes[(i + 1) % nodes.length])))
    return nodes[0]
  }

  /** What `chain(length, twice, end)` gives, with no node shared. */
  function tree(length, end, level = 0) {
    if (level === length - 1) return make(level, end, null, [])
    return make(level, 'a', tree(length, end, level + 1), [{ node: tree(length, end, level + 1) }])
  }

  return { chain, ring, tree }
}

/** `same` must equal `value`, and `larger` must not. */
function checkEquality({ equals, hash }, what, [value, same, larger]) {
  assert.deepEqual(
    [equals(value, same), equals(same, value)],
    [true, true],
    `${what}: equal values`,
  )
  assert.deepEqual(
    [equals(value, larger), equals(larger, value)],
    [false, false],
    `${what}: unequal values`,
  )
  assert.equal(hash(value), hash(same), `${what}: the hashes of equal values`)
}

function checkOrder({ compare }, what, [value, same, larger]) {
  const signs = [compare(value, same), compare(value, larger), compare(larger, value)]
  assert.deepEqual(signs, [0, -1, 1], `${what}: order`)
}

const ENDS = ['y', 'y', 'z']

function checkLarge(instance, kinds) {
  const { chain, ring, tree } = valuesOf(kinds)
  // One-line overrides recurse, so their depth is limited. Other nodes go past the hash's 2,048 levels.
  const depth = kinds.some(it => it.usesStack) ? 300 : 2_500
  for (const link of [direct, held, twice]) {
    const rings = [ring(1, link, 'y'), ring(2, link, 'y'), ring(1, link, 'z')]
    checkEquality(instance, `cyclic, ${link.name}`, rings)
  }
  for (const link of [direct, held]) {
    checkEquality(
      instance,
      `deep, ${link.name}`,
      ENDS.map(end => chain(depth, link, end)),
    )
    checkOrder(
      instance,
      `deep, ${link.name}`,
      ENDS.map(end => chain(100, link, end)),
    )
  }
  // This has 2 ** 59 paths to its last node.
  const shared = ENDS.map(end => chain(60, twice, end))
  checkEquality(instance, 'shared', shared)
  checkOrder(instance, 'shared', shared)
  checkEquality(instance, 'shared and not', [chain(9, twice, 'y'), tree(9, 'y'), tree(9, 'z')])
}

/** A few answers that heating must not change, since a collection may have stored the hashes. */
function answersOf(kinds) {
  const { chain, ring } = valuesOf(kinds)
  const { hash, show } = kinds[0].instance
  const values = [
    chain(3, twice, 'y'),
    chain(40, held, 'y'),
    ring(1, direct, 'y'),
    ring(1, held, 'y'),
  ]
  return values.map(value => [hash(value), show(value)])
}

function checkHot(kinds, one, other) {
  const [{ instance }] = kinds
  const cold = answersOf(kinds)
  const small = ENDS.map(end => valuesOf(kinds).chain(3, twice, end))
  const [a, b] = small
  heat(
    () =>
      assert(
        instance.equals(a, b) &&
          instance.hash(a) === instance.hash(b) &&
          instance.compare(a, b) === 0,
      ),
    {
      compiles: !kinds.every(it => it.usesStack),
    },
  )
  checkEquality(instance, 'small', small)
  checkOrder(instance, 'small', small)
  assert.notEqual(instance.hash(a), instance.hash(small[2]))
  checkLarge(instance, kinds)
  assert.deepEqual(answersOf(kinds), cold)

  const { ring } = valuesOf(kinds)
  const rings = [ring(1, twice, 'y'), ring(2, twice, 'y'), ring(1, twice, 'z')]
  for (const { HashSet, structural } of [one, other]) {
    assert.equal(new HashSet(structural(), [...rings, ...small]).size, 4)
  }
}

/** Each of these makes the outer and the inner kind of node. */
const PAIRS = { 'linked instances': linkedInstances }
for (const name of ['declared', 'overrides']) {
  PAIRS[`${name} using an instance`] = (one, other) => classUsingInstance(CLASSES[name], one, other)
}
for (const [outerName, outer] of Object.entries({ ...CLASSES, plain })) {
  for (const [innerName, inner] of Object.entries(CLASSES)) {
    PAIRS[`${outerName} around ${innerName}`] = (one, other) => [
      outer(one, other),
      inner(other, one),
    ]
  }
}

export const hotChecks = Object.fromEntries(
  Object.entries(PAIRS).map(([name, pair]) => [
    `hot ${name}`,
    (one, other) => checkHot(pair(one, other), one, other),
  ]),
)
