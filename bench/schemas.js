import { type } from 'arktype'
import { CaseClass, caseClass, derive, props } from 'eqby'
import { Value } from 'eqby/schema'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { flat, pairsOf } from './data.js'
import { accessors, compare, fresh, onPairs, onValues, overPairs, race, row } from './harness.js'

const KEYS = Object.keys(flat(0))

const byZod = z => z.object({ id: z.number(), name: z.string(), age: z.number(), city: z.string() })

/** Each schema, and its own way to parse. */
const LIBRARIES = {
  'Zod 4': () => [byZod(z), schema => input => schema.parse(input)],
  'Zod 3': () => [byZod(z3), schema => input => schema.parse(input)],
  Valibot: () => [byZod(v), schema => input => v.parse(schema, input)],
  ArkType: () => [
    type({ id: 'number', name: 'string', age: 'number', city: 'string' }),
    schema => input => schema.assert(input),
  ],
}

function listed() {
  for (const [operation, on] of [
    ['equals', onPairs],
    ['hash', onValues],
    ['compare', onPairs],
  ]) {
    row(`\`props\`, 4 fields: ${operation}`, async name => {
      const times = await on(pairsOf(flat), {
        eqby: derive(props(Object.fromEntries(KEYS.map(key => [key, true]))))[operation],
        'the same accessors': derive(...accessors(...KEYS))[operation],
      })
      compare(name, times, 'the same accessors', 1.1)
    })
  }
}

/** A real program has many such classes, which all run the same constructor. */
function warm() {
  for (let n = 0; n < 20; n++) {
    const Other = class extends Value(z.object({ [`a${n}`]: z.number() })) {}
    const make = i => new Other({ [`a${n}`]: i })
    for (let i = 0; i < 3000; i++) make(i).equals(make(i)) + make(i).compareTo(make(0))
  }
}

class ByHand {
  constructor({ id, name, age, city }) {
    this.id = id
    this.name = name
    this.age = age
    this.city = city
    Object.freeze(this)
  }
}

function making() {
  for (const [library, make] of Object.entries(LIBRARIES)) {
    row(`\`eqby/schema\`: making an object, ${library}`, async name => {
      warm()
      const [schema, parser] = make()
      const [parse, Made] = [parser(schema), class extends Value(schema) {}]
      const times = await onValues(pairsOf(flat), {
        eqby: input => new Made(input).age,
        'its own parse': input => parse(input).age,
        'that and a frozen class by hand': input => new ByHand(parse(input)).age,
      })
      compare(name, times, 'its own parse', 1.5)
    })
  }
}

function comparing() {
  class Declared extends CaseClass {
    constructor({ id, name, age, city }) {
      super()
      this.id = id
      this.name = name
      this.age = age
      this.city = city
    }
  }
  caseClass(Declared, ...accessors(...KEYS))
  for (const method of ['equals', 'compareTo']) {
    row(`\`eqby/schema\`: \`${method}\``, async name => {
      warm()
      const [xs, ys] = pairsOf(flat)
      const calling = Class =>
        overPairs(
          ...[xs, ys].map(side => side.map(it => new Class(it))),
          fresh(`(a, b) => a.${method}(b)`),
        )
      const candidates = {
        eqby: calling(class extends Value(byZod(z)) {}),
        'a declared `CaseClass`': calling(Declared),
      }
      compare(name, await race(candidates, { items: xs.length }), 'a declared `CaseClass`', 1.1)
    })
  }
}

export function schemas() {
  listed()
  making()
  comparing()
}
