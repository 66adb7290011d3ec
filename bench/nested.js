// Value classes that hold other value classes, and other objects that a field commonly holds.
import Big from 'big.js'
import { ObjectId } from 'bson'
import { CaseClass, copy, eqBy, HashSet, ordBy, sort, structural } from 'eqby'
import { Value } from 'eqby/schema'
import { deepEqual } from 'fast-equals'
import { z } from 'zod'
import { COUNT } from './data.js'
import { accessors, compare, fresh, onPairs, onValues, race, row } from './harness.js'
import { classesIn, CURRENCIES, orderOf } from './nestedClasses.js'

const times = (length, make) => Array.from({ length }, (_, i) => make(i))

/** Half the pairs are equal. The others differ in one of the six primitive fields. */
function calling(method, classes) {
  const xs = times(COUNT, i => orderOf(classes, i))
  const ys = times(COUNT, i => orderOf(classes, i, i % 2 ? (i >> 1) % 6 : -1))
  return fresh(`(xs, ys) => () => {
    let sum = 0
    for (let i = 0; i < xs.length; i++) sum = (sum + xs[i].${method}(ys[i])) | 0
    return sum
  }`)(xs, ys)
}

/** The title, the forms of `Order` and of its parts, and the goal for each method. */
const FORMS = [
  ['all by `caseClass`', ['caseClass'], [3, 2.5, 8]],
  ['`caseClass` with parts by hand', ['caseClass', 'by hand'], [3, 2.5, 8]],
  ['all by one-line overrides', ['overrides'], [40, 15, 100]],
]

function methodRows() {
  for (const [title, forms, goals] of FORMS) {
    ;['equals', 'hashCode', 'compareTo'].forEach((method, i) => {
      row(`Nested classes, ${title}: \`${method}\``, async name => {
        const candidates = {
          eqby: calling(method, classesIn(...forms)),
          'hand-written': calling(method, classesIn('by hand')),
        }
        compare(name, await race(candidates, { items: COUNT }), 'hand-written', goals[i])
      })
    })
  }
}

class Size {
  constructor(width, unit) {
    this.width = width
    this.unit = unit
  }
}

class Weight extends CaseClass {
  constructor(grams, unit) {
    super()
    this.grams = grams
    this.unit = unit
  }
}

function validated() {
  class Price extends Value(z.object({ cents: z.number(), currency: z.string() })) {}
  return n => new Price({ cents: n, currency: CURRENCIES[n % 3] })
}

function caseClassesIn(length) {
  const { Money } = classesIn('caseClass')
  return n => times(length, i => new Money(i === length - 1 ? n : i, CURRENCIES[i % 3]))
}

/** What the field holds, a function that gives a maker of such values, and the goal. */
const HELD = [
  ['a class with no `equals`', () => n => new Size(n, 'mm'), 0.5],
  ['an undeclared `CaseClass`', () => n => new Weight(n, 'g'), 0.5],
  ['a Zod `Value`', validated, 0.5],
  ['an array of 5 case classes', () => caseClassesIn(5), 0.5],
  ['an array of 100 case classes', () => caseClassesIn(100), 0.5],
  ['a `Set` of 3 strings', () => n => new Set(['new', 'paid', `tag ${n}`])],
]

/** These have a method of their own, which is a peer too. */
const FROM_LIBRARIES = [
  ['an `ObjectId`', n => new ObjectId(n.toString(16).padStart(24, '0')), 'equals'],
  ['a big.js number', n => Big((n * 0.37).toFixed(2)), 'eq'],
]

/** Rows with equal ids. In half the pairs the field differs. */
const rowsHolding = make => [
  times(COUNT, id => ({ id, held: make(id) })),
  times(COUNT, id => ({ id, held: make(id + (id % 2)) })),
]

function fieldRows() {
  const ours = () => eqBy(...accessors('id', 'held')).equals
  for (const [title, maker, goal] of HELD) {
    row(`\`eqBy\`, a field with ${title}`, async name => {
      const candidates = { eqby: ours(), 'fast-equals': deepEqual }
      compare(name, await onPairs(rowsHolding(maker()), candidates), 'fast-equals', goal)
    })
  }
  for (const [title, make, method] of FROM_LIBRARIES) {
    row(`\`eqBy\`, a field with ${title}`, async name => {
      const candidates = {
        eqby: ours(),
        'hand-written': fresh(`(a, b) => a.id === b.id && a.held.${method}(b.held)`),
        'fast-equals': deepEqual,
      }
      compare(name, await onPairs(rowsHolding(make), candidates), 'hand-written')
    })
  }
}

const MANY = 50_000

/** Shuffled amounts, of which one in ten is repeated. */
function amounts() {
  const { Money } = classesIn('caseClass')
  const scattered = i => Math.imul(i % (MANY * 0.9), 0x9e3779b1) >>> 12
  return times(MANY, i => new Money(scattered(i), CURRENCIES[scattered(i) % 3]))
}

const BY_AMOUNT = `(a, b) => a.cents - b.cents || (a.currency === b.currency ? 0 : a.currency < b.currency ? -1 : 1)`

const checksum = cents => cents.reduce((sum, it) => (Math.imul(sum, 31) + it) | 0, 0)

function collectionRows() {
  const options = { items: MANY, slow: true }
  row('`HashSet(structural())` of 50,000 case classes', async name => {
    const items = amounts()
    const candidates = {
      eqby: () => new HashSet(structural(), items).size,
      'Set of joined strings': () => {
        const seen = new Set()
        for (const it of items) seen.add(`${it.cents} ${it.currency}`)
        return seen.size
      },
    }
    compare(name, await race(candidates, options), 'Set of joined strings', 1.7)
  })
  row('`sort(structural())` of 50,000 case classes', async name => {
    const [items, ours, byHand] = [amounts(), sort(structural()), fresh(BY_AMOUNT)]
    const candidates = {
      eqby: () => checksum(ours(items).map(it => it.cents)),
      'hand-written': () => checksum(items.toSorted(byHand).map(it => it.cents)),
    }
    compare(name, await race(candidates, options), 'hand-written', 1.5)
  })
  row('`sort` of 50,000 rows by a field with a case class', async name => {
    const lines = amounts().map((price, id) => ({ id, price }))
    const ours = sort(ordBy(...accessors('price')))
    const byHand = fresh(`byAmount => (a, b) => byAmount(a.price, b.price)`)(fresh(BY_AMOUNT))
    const candidates = {
      eqby: () => checksum(ours(lines).map(it => it.id)),
      'hand-written': () => checksum(lines.toSorted(byHand).map(it => it.id)),
    }
    compare(name, await race(candidates, options), 'hand-written', 1.5)
  })
}

function copyRow() {
  row('`copy` of a case class', async name => {
    const { Money } = classesIn('caseClass')
    const candidates = {
      eqby: it => copy(it, { cents: it.cents + 1 }).cents,
      'Object.assign': it =>
        Object.assign(Object.create(Object.getPrototypeOf(it)), it, { cents: it.cents + 1 }).cents,
    }
    const items = times(COUNT, n => new Money(n, CURRENCIES[n % 3]))
    compare(name, await onValues([items], candidates), 'Object.assign', 10)
  })
}

export function nested() {
  methodRows()
  fieldRows()
  collectionRows()
  copyRow()
}
