// One node type, with its methods written in each possible way. Each call gives new classes, which are cold.
import {
  buildCompareTo,
  buildHashCode,
  CaseClass,
  caseClass,
  field,
  isEqual,
  nullable,
  structural,
} from 'eqby'

/** In the order of their names, so that every form sorts as the oracle sorts a record. */
const fields = () => [n => n.left, n => n.name, n => n.right]

const any = structural()

function declared(...given) {
  class Node extends CaseClass {}
  caseClass(Node, ...given)
  return Node
}

const overriding = listed =>
  class Node {
    equals(other) {
      return isEqual(this, other, ...listed())
    }
    hashCode() {
      return buildHashCode(this, ...listed())
    }
    compareTo(other) {
      return buildCompareTo(this, other, ...listed())
    }
  }

const byHand = () =>
  class Node {
    equals(other) {
      return other instanceof Node && fields().every(get => any.equals(get(this), get(other)))
    }
    hashCode() {
      return fields().reduce((hash, get) => (Math.imul(hash, 31) + any.hash(get(this))) | 0, 0)
    }
    compareTo(other) {
      return fields().reduce((order, get) => order || any.compare(get(this), get(other)), 0)
    }
  }

export const FORMS = {
  declared: () => declared(...fields()),
  'declared, with a using': () =>
    declared(...fields().map(get => field(get, { using: nullable(any) }))),
  undeclared: () => class Node extends CaseClass {},
  'one-line overrides': () => overriding(fields),
  'hand-written methods': byHand,
  'no methods': () => class Node {},
}

/** A node has a name and two links. These make graphs from a function that makes a node. */
export const GRAPHS = {
  'a small tree': (node, last) => node('root', node('a', node('b')), node(last)),
  'a ring': (node, last) => ring(node, 40, last),
  'a node that holds itself': (node, last) => ring(node, 1, last),
  'shared subtrees': (node, last) => chain(40, node(last), it => node('rung', it, it)),
  'a deep chain': (node, last) => chain(300, node(last), it => node('link', it)),
  'a wide array': (node, last) =>
    node(
      'root',
      Array.from({ length: 200 }, (_, i) => node('item', node(i === 199 ? last : 'leaf'))),
    ),
  'one large part that every level shares'(node, last) {
    const large = Array.from({ length: 2000 }, (_, i) => [{ i }])
    return node(
      'root',
      chain(12, null, it => node('link', it, large)),
      node(last),
    )
  },
  'children that point at their parent'(node, last) {
    const parent = node('parent')
    parent.left = Array.from({ length: 30 }, (_, i) => node(i === 29 ? last : `${i}`, null, parent))
    return parent.left[0]
  },
}

function chain(length, end, link) {
  while (length-- > 0) end = link(end)
  return end
}

function ring(node, size, last) {
  const nodes = Array.from({ length: size }, (_, i) => node(i === size >> 1 ? last : `${i}`))
  nodes.forEach((it, i) =>
    Object.assign(it, { left: nodes.at(i - 1), right: nodes[(i + 1) % size] }),
  )
  return nodes[0]
}
