import { buildCompareTo, buildHashCode, CaseClass, caseClass, field, isEqual } from 'eqby'
import { mix, SEED, text } from './byHand.js'
import { COUNT, flat, pairsOf } from './data.js'
import { compare, memory, overPairs, overValues, race, record, row } from './harness.js'
import { offer } from './offer.js'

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
    if (this.id !== o.id) return this.id < o.id ? -1 : 1
    if (this.name !== o.name) return this.name < o.name ? -1 : 1
    if (this.age !== o.age) return this.age < o.age ? -1 : 1
    return this.city === o.city ? 0 : this.city < o.city ? -1 : 1
  }
}

// The same constructor in a class of its own, since a shared one would see several shapes.
const classLike = (parent, methods, keys = Object.keys(flat(0))) =>
  new Function(
    'Parent',
    'eqby',
    `const { isEqual, buildHashCode, buildCompareTo, field } = eqby
    return class extends Parent {
      constructor(e) { super(); ${keys.map(key => `this.${key} = e.${key}`).join('; ')} }
      ${methods}
    }`,
  )(parent, { isEqual, buildHashCode, buildCompareTo, field })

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
  compareTo(o) { return buildCompareTo(this, o, e => e.id, e => e.name, e => e.age, e => e.city) }`,
)

const SIX = [...Object.keys(flat(0)), 'email', 'active']
const six = i => ({ ...flat(i), email: `n${i}@example.com`, active: i % 2 === 0 })
const sixFields = SIX.map(key => `e => e.${key}`)
const sixWith = body => classLike(class {}, `equals(o) { return ${body} }`, SIX)

const SixByHand = sixWith(
  `o instanceof this.constructor && ${SIX.map(key => `this.${key} === o.${key}`).join(' && ')}`,
)
const SixInOneLine = sixWith(`isEqual(this, o, ${sixFields})`)
const SixWithOption = sixWith(
  `isEqual(this, o, ${sixFields.with(4, 'field(e => e.email, { show: false })')})`,
)

const objectsOf = Class => pairsOf(six).map(side => side.map(props => new Class(props)))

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

export function classes() {
  const rows = [
    ['`caseClass`: `equals`', Declared, 'equals', 1.5],
    ['`caseClass`: `hashCode`', Declared, 'hashCode', 1.5],
    ['`isEqual`, 4 fields', OneLine, 'equals', 12],
    ['`isEqual`, 6 fields', SixInOneLine, 'equals', 12, SixByHand],
    ['`isEqual`, 6 fields, one with an option', SixWithOption, 'equals', 50, SixByHand],
    ['`buildHashCode`, 4 fields', OneLine, 'hashCode'],
    ['`buildCompareTo`, 4 fields', OneLine, 'compareTo', 12],
  ]
  for (const [name, Class, method, most, Base = ByHand] of rows) {
    row(name, async () => {
      const candidates = { eqby: calling(method, Class), 'hand-written': calling(method, Base) }
      compare(name, await race(candidates, { items: COUNT }), 'hand-written', most)
    })
  }
  row('`caseClass`: size of an object', async name => {
    await offer('B', () => bytesEach(Declared))
    const [ours, plain] = [await bytesEach(Declared), await bytesEach(ByHand)]
    record({
      name,
      base: 'a plain class',
      value: ours / plain,
      goal: { most: 1 },
      detail: `bytes: eqby ${ours}, a plain class ${plain}`,
    })
  })
}
