// One-line overrides, and instances that are made for one job.
import * as eqby from 'eqby'
import * as byHand from './byHand.js'
import { copy, COUNT } from './data.js'
import { accessors, compare, fresh, race, row } from './harness.js'

const isNode20 = process.versions.node.startsWith('20.')

/** Each class has code of its own, as in a program. */
const classWith = (keys, methods) =>
  new Function(
    'tools',
    `const { isEqual, buildHashCode, buildCompareTo, field, mix, text, START, END, plainLoop } = tools
    return class Own {
      constructor(values) { ${keys.map((key, i) => `this.${key} = values[${i}]`).join('; ')} }
      ${methods}
    } // ${Math.random()}`,
  )({ ...eqby, ...byHand, plainLoop })

function oneLine(keys, hasOption = false) {
  const fields = keys.map(key => `e => e.${key}`)
  if (hasOption) fields[1] = `field(${fields[1]}, { show: false })`
  return classWith(
    keys,
    `equals(o) { return isEqual(this, o, ${fields}) }
    hashCode() { return buildHashCode(this, ${fields}) }
    compareTo(o) { return buildCompareTo(this, o, ${fields}) }`,
  )
}

function handWritten(keys) {
  const mixed = (hash, key, i) => `mix(${hash}, ${i % 2 ? `text(this.${key})` : `this.${key}`})`
  const ordered = key => `if (this.${key} !== o.${key}) return this.${key} < o.${key} ? -1 : 1`
  return classWith(
    keys,
    `equals(o) { return o instanceof Own && ${keys.map(key => `this.${key} === o.${key}`).join(' && ')} }
    hashCode() { return mix(${keys.reduce(mixed, 'START')}, END) }
    compareTo(o) { ${keys.map(ordered).join('; ')}; return 0 }`,
  )
}

/** What anyone would write in place of `isEqual`. All classes share it, as they share that. */
function plainLoop(self, other, ...fields) {
  if (other == null || Object.getPrototypeOf(self) !== Object.getPrototypeOf(other)) return false
  for (let i = 0; i < fields.length; i++) if (fields[i](self) !== fields[i](other)) return false
  return true
}

const looping = keys =>
  classWith(keys, `equals(o) { return plainLoop(this, o, ${keys.map(key => `e => e.${key}`)}) }`)

const number = i => i
const text = i => `s${i}`.padEnd(8, 'x')
const TYPES = [number, text, i => new Date(i), i => [i], i => (i % 3 ? null : i)]

let isWarm = false

/** Twenty classes of 2 to 10 fields take every branch: dates, arrays, nulls, subclasses and strangers. */
function warm() {
  for (let n = 0; n < 20 && !isWarm; n++) {
    const keys = Array.from({ length: 2 + (n % 9) }, (_, i) => `k${n}_${i}`)
    const Class = oneLine(keys)
    const Subclass = class extends Class {}
    const Looping = looping(keys)
    const values = (i, changed) =>
      keys.map((_, at) => TYPES[(at + n) % 5](at === changed ? i + 1 : i))
    for (let i = 0; i < 3000; i++) {
      const a = new Class(values(i))
      const b = new (i % 7 ? Class : Subclass)(values(i, i % (2 * keys.length)))
      for (const other of [b, null, {}]) a.equals(other)
      for (const other of [new Looping(values(i, i % keys.length)), null, {}])
        new Looping(values(i)).equals(other)
      a.hashCode()
      a.compareTo(b)
    }
  }
  isWarm = true
}

/** Numbers and texts take turns. Half the pairs are equal, and the others differ in one field. */
function calling(method, Class, keys) {
  const values = (i, changed) =>
    copy(keys.map((_, at) => (at % 2 ? text : number)(at === changed ? i + 1 : i)))
  const xs = Array.from({ length: COUNT }, (_, i) => new Class(values(i)))
  const ys = xs.map((_, i) => new Class(values(i, i % 2 ? (i >> 1) % keys.length : -1)))
  return fresh(`(xs, ys) => () => {
    let sum = 0
    for (let i = 0; i < xs.length; i++) sum = (sum + xs[i].${method}(ys[i])) | 0
    return sum
  }`)(xs, ys)
}

const METHODS = { isEqual: 'equals', buildCompareTo: 'compareTo', buildHashCode: 'hashCode' }

/** The function, the number of fields, and the goals on Node 20 and later. */
const ROWS = [
  ['isEqual', 2, 2.5, 3],
  ['isEqual', 4, 2.5, 5],
  ['isEqual', 6, 3, 5],
  ['buildCompareTo', 2, 3, 3],
  ['buildCompareTo', 4, 3, 3],
  ['buildHashCode', 4, 2.5, 3],
  ...Object.keys(METHODS).map(name => [name, 8]),
]

function methodRow(title, name, count, goal, hasOption) {
  row(`\`${name}\`, ${title}`, async title => {
    warm()
    const keys = [...'abcdefgh'].slice(0, count)
    const candidates = {
      eqby: calling(METHODS[name], oneLine(keys, hasOption), keys),
      'hand-written': calling(METHODS[name], handWritten(keys), keys),
    }
    compare(title, await race(candidates, { items: COUNT }), 'hand-written', goal)
  })
}

function loopRow(count) {
  row(`\`isEqual\` against a loop, ${count} fields`, async name => {
    warm()
    const keys = [...'abcdefgh'].slice(0, count)
    const candidates = {
      eqby: calling('equals', oneLine(keys), keys),
      'a plain loop': calling('equals', looping(keys), keys),
    }
    const times = await race(candidates, { items: COUNT })
    compare(name, times, 'a plain loop', undefined, { goal: { worst: 1.3 } })
  })
}

const order = id => ({
  id,
  who: { name: `n${id}`, city: `c${id % 50}` },
  lines: [1, 2, 3].map(quantity => ({ sku: `SKU-${id + quantity}`, quantity })),
})

function oneJobRow(length, goal) {
  row(`An instance for one job: ${length.toLocaleString('en')} nested rows`, async name => {
    const [a, b] = [0, 1].map(() => copy(Array.from({ length }, (_, id) => order(id))))
    const fields = accessors('id', 'who', 'lines')
    const job = jit => () => {
      eqby.configure({ jit })
      const equal = eqby.arrayOf(eqby.eqBy(...fields)).equals(a, b)
      eqby.configure({ jit: true })
      return equal
    }
    const times = await race({ eqby: job(true), 'no JIT': job(false) }, { items: length })
    compare(name, times, 'no JIT', goal)
  })
}

export function overrides() {
  for (const [name, count, on20, later] of ROWS)
    methodRow(`${count} fields`, name, count, isNode20 ? on20 : later)
  for (const name of Object.keys(METHODS))
    methodRow('6 fields, one with an option', name, 6, undefined, true)
  for (const count of [2, 4, 6, 8]) loopRow(count)
  oneJobRow(300, 1.3)
  oneJobRow(1000, 1.3)
  oneJobRow(10_000, 2)
}
