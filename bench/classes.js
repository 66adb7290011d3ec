import { CaseClass, caseClass } from 'eqby'
import { mix, START, END, text } from './byHand.js'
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
    return mix(mix(mix(mix(mix(START, this.id), text(this.name)), this.age), text(this.city)), END)
  }
}

// The same constructor in a class of its own, since a shared one would see several shapes.
class Declared extends CaseClass {
  constructor({ id, name, age, city }) {
    super()
    this.id = id
    this.name = name
    this.age = age
    this.city = city
  }
}
caseClass(
  Declared,
  e => e.id,
  e => e.name,
  e => e.age,
  e => e.city,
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

export function classes() {
  for (const method of ['equals', 'hashCode']) {
    row(`\`caseClass\`: \`${method}\``, async name => {
      const candidates = {
        eqby: calling(method, Declared),
        'hand-written': calling(method, ByHand),
      }
      compare(name, await race(candidates, { items: COUNT }), 'hand-written', 1.5)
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
