// Order { id, customer: Customer { id, home: Address { city, zip } }, total: Money { cents, currency } },
// with the methods of each class written in one of three ways.
import * as eqby from 'eqby'
import * as byHand from './byHand.js'
import { copy } from './data.js'

/** The type of each field. */
const FIELDS = {
  Address: { city: 'string', zip: 'number' },
  Customer: { id: 'number', home: 'object' },
  Money: { cents: 'number', currency: 'string' },
  Order: { id: 'number', customer: 'object', total: 'object' },
}

const HAND_WRITTEN = {
  equals: (key, type) =>
    type === 'object' ? `this.${key}.equals(o.${key})` : `this.${key} === o.${key}`,
  hash: (key, type) =>
    ({ object: `this.${key}.hashCode()`, string: `text(this.${key})`, number: `this.${key}` })[
      type
    ],
  compare: (key, type) =>
    type === 'object'
      ? `this.${key}.compareTo(o.${key})`
      : `(this.${key} === o.${key} ? 0 : this.${key} < o.${key} ? -1 : 1)`,
}

const accessorsOf = name => Object.keys(FIELDS[name]).map(key => `e => e.${key}`)

/** The source of the members of a class, in each form. */
const FORMS = {
  'by hand'(name) {
    const each = operation =>
      Object.entries(FIELDS[name]).map(field => HAND_WRITTEN[operation](...field))
    return `equals(o) { return o instanceof ${name} && ${each('equals').join(' && ')} }
    hashCode() { return mix(${each('hash').reduce((hash, it) => `mix(${hash}, ${it})`, 'START')}, END) }
    compareTo(o) { return ${each('compare').join(' || ')} }`
  },
  caseClass: name => `static { caseClass(this, ${accessorsOf(name)}) }`,
  overrides: name => `equals(o) { return isEqual(this, o, ${accessorsOf(name)}) }
    hashCode() { return buildHashCode(this, ${accessorsOf(name)}) }
    compareTo(o) { return buildCompareTo(this, o, ${accessorsOf(name)}) }`,
}

/** Four new classes, each with code of its own, as in a program. */
export function classesIn(form, formOfParts = form) {
  const sources = Object.entries(FIELDS).map(([name, fields]) => {
    const keys = Object.keys(fields)
    return `class ${name} {
      constructor(${keys}) { ${keys.map(key => `this.${key} = ${key}`).join('; ')} }
      ${FORMS[name === 'Order' ? form : formOfParts](name)}
    }`
  })
  return new Function(
    'tools',
    `const { caseClass, isEqual, buildHashCode, buildCompareTo, mix, text, START, END } = tools
    ${sources.join('\n')}
    return { ${Object.keys(FIELDS)} } // ${Math.random()}`,
  )({ ...eqby, ...byHand })
}

export const CURRENCIES = ['EUR', 'USD', 'GBP']

/** The nth order. `changed` is the position of a primitive field that gets another value. */
export function orderOf({ Order, Customer, Address, Money }, n, changed = -1) {
  const at = position => (position === changed ? n + 1 : n)
  const [id, customer, city, zip, cents, currency] = copy([
    at(0),
    at(1) % 300,
    `city ${at(2) % 50}`,
    at(3) * 7,
    at(4) * 13,
    CURRENCIES[at(5) % 3],
  ])
  return new Order(id, new Customer(customer, new Address(city, zip)), new Money(cents, currency))
}
