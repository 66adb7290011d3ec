import { buildCompareTo, buildHashCode, CaseClass, caseClass, isEqual } from 'eqby'
import { mix, SEED, text } from './byHand.js'
import { COUNT, flat, pairsOf } from './data.js'
import { compare, memory, overPairs, overValues, race, record } from './harness.js'

class ByHand {
  constructor({ id, name, age, city }) {
    this.id = id
    this.name = name
    this.age = age
    this.city = city
  }
  equals(o) {
    return (
      o instanceof ByHand &&
      this.id === o.id &&
      this.name === o.name &&
      this.age === o.age &&
      this.city === o.city
    )
  }
  hashCode() {
    return mix(mix(mix(mix(mix(SEED, this.id), text(this.name)), this.age), text(this.city)), 0)
  }
  compareTo(o) {
    return Math.sign(this.id - o.id) || (this.name < o.name ? -1 : this.name > o.name ? 1 : 0)
  }
}

// The same constructor in a class of its own, since a shared one would see several shapes.
const classLike = (parent, methods) =>
  new Function(
    'Parent',
    'eqby',
    `const { isEqual, buildHashCode, buildCompareTo } = eqby
    return class extends Parent {
      constructor(e) { super(); this.id = e.id; this.name = e.name; this.age = e.age; this.city = e.city }
      ${methods}
    }`,
  )(parent, { isEqual, buildHashCode, buildCompareTo })

const Declared = classLike(CaseClass, '')
caseClass(
  Declared,
  e => e.id,
  e => e.name,
  e => e.age,
  e => e.city,
)

const OneLine = classLike(
  class {},
  `equals(o) { return isEqual(this, o, e => e.id, e => e.name, e => e.age, e => e.city) }
  hashCode() { return buildHashCode(this, e => e.id, e => e.name, e => e.age, e => e.city) }
  compareTo(o) { return buildCompareTo(this, o, e => e.id, e => e.name) }`,
)

const objectsOf = Class => pairsOf(flat).map(side => side.map(props => new Class(props)))

function calling(method, Class) {
  const [xs, ys] = objectsOf(Class)
  const call = new Function(`return (a, b) => a.${method}(b) // ${Math.random()}`)()
  return method === 'hashCode' ? overValues(xs, call) : overPairs(xs, ys, call)
}

async function bytesEach(Class) {
  const props = flat(1)
  const objects = new Array(1e6).fill(null)
  const before = await memory()
  for (let i = 0; i < objects.length; i++) objects[i] = new Class(props)
  for (const object of objects) object.hashCode()
  return Math.round(((await memory()) - before) / objects.length)
}

export async function classes() {
  const rows = [
    ['`caseClass`: `equals`', Declared, 'equals', 1.5],
    ['`caseClass`: `hashCode`', Declared, 'hashCode', 1.5],
    ['`isEqual`', OneLine, 'equals', 5],
    ['`buildHashCode`', OneLine, 'hashCode'],
    ['`buildCompareTo`', OneLine, 'compareTo'],
  ]
  for (const [name, Class, method, most] of rows) {
    const candidates = { eqby: calling(method, Class), 'hand-written': calling(method, ByHand) }
    compare(name, await race(candidates, { items: COUNT }), 'hand-written', most)
  }
  const [ours, plain] = [await bytesEach(Declared), await bytesEach(ByHand)]
  record({
    name: '`caseClass`: size of an object',
    base: 'a plain class',
    value: ours / plain,
    goal: { most: 1 },
    detail: `bytes: eqby ${ours}, a plain class ${plain}`,
  })
}
