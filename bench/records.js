import { zx } from '@traversable/zod'
import { Equivalence, Schema } from 'effect'
import { configure, derive, eqBy, field, hashBy } from 'eqby'
import { fromCodec } from 'eqby/io-ts'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as N from 'fp-ts/lib/number.js'
import * as S from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
import * as IoEq from 'io-ts/lib/Eq.js'
import { z } from 'zod'
import { mix, START, END, SEED, text } from './byHand.js'
import { COUNT, flat, nested, pairsOf, wide } from './data.js'
import {
  accessors,
  compare,
  fresh,
  memory,
  onPairs,
  onValues,
  race,
  record,
  row,
  rowAlone,
} from './harness.js'

const flatFields = () => [e => e.id, e => e.name, e => e.age, e => e.city]
const flatByHand = (a, b) =>
  a.id === b.id && a.name === b.name && a.age === b.age && a.city === b.city
const byStruct = () => Eq.struct({ id: N.Eq, name: S.Eq, age: N.Eq, city: S.Eq })

function flatRecords() {
  row('`eqBy`, 4 fields', async name => {
    const { Number: number, String: string } = Equivalence
    const times = await onPairs(pairsOf(flat), {
      eqby: eqBy(...flatFields()).equals,
      'hand-written': flatByHand,
      'fp-ts Eq.struct': byStruct().equals,
      'Effect Equivalence.Struct': Equivalence.Struct({
        id: number,
        name: string,
        age: number,
        city: string,
      }),
    })
    compare(name, times, 'hand-written', 1.25, { chart: times })
  })

  row('`hashBy`, 4 fields', async name => {
    const times = await onValues(pairsOf(flat), {
      eqby: hashBy(...flatFields()).hash,
      'hand-written': e =>
        mix(mix(mix(mix(mix(START, e.id), text(e.name)), e.age), text(e.city)), END),
    })
    compare(name, times, 'hand-written', 1.25)
  })

  row('`fromCodec`, 4 fields', async name => {
    const times = await onPairs(pairsOf(flat), {
      eqby: fromCodec(t.type({ id: t.number, name: t.string, age: t.number, city: t.string }))
        .equals,
      'hand-written': flatByHand,
      'io-ts Eq': IoEq.struct({
        id: IoEq.number,
        name: IoEq.string,
        age: IoEq.number,
        city: IoEq.string,
      }).equals,
      'Effect Schema': Schema.toEquivalence(
        Schema.Struct({
          id: Schema.Number,
          name: Schema.String,
          age: Schema.Number,
          city: Schema.String,
        }),
      ),
    })
    compare(name, times, 'hand-written', 1.5)
  })

  row('`eqBy` with no code generation', async name => {
    configure({ jit: false })
    const plain = eqBy(...flatFields())
    configure({ jit: true })
    const times = await onPairs(pairsOf(flat), {
      eqby: plain.equals,
      'fp-ts Eq.struct': byStruct().equals,
    })
    compare(name, times, 'fp-ts Eq.struct', 1 / 1.5)
  })
}

function shape(title, { make, early, late, instance, equals, hash, sameHash }) {
  const scenarios = { equal: undefined, 'first field differs': early, 'last field differs': late }
  for (const [scenario, change] of Object.entries(scenarios)) {
    row(`${title}: equals, ${scenario}`, async name => {
      const times = await onPairs(pairsOf(make, change), {
        eqby: instance().equals,
        'hand-written': fresh(equals),
      })
      compare(name, times, 'hand-written', 1.5)
    })
  }
  row(`${title}: hash`, async name => {
    const times = await onValues(
      pairsOf(make),
      { eqby: instance().hash, 'hand-written': fresh(hash) },
      sameHash,
    )
    compare(name, times, 'hand-written', 1.5)
  })
}

const nestedShape = {
  make: nested,
  early: e => ({ ...e, id: -1 }),
  late: e => ({ ...e, tags: [e.tags[0], e.tags[1], 'z'] }),
  equals: (a, b) => {
    if (a.id !== b.id || a.name !== b.name) return false
    if (a.home.city !== b.home.city || a.home.zip !== b.home.zip) return false
    if (a.tags.length !== b.tags.length) return false
    for (let i = 0; i < a.tags.length; i++) if (a.tags[i] !== b.tags[i]) return false
    return true
  },
  hash: e => {
    const home = mix(mix(mix(START, text(e.home.city)), e.home.zip), END)
    let tags = mix(SEED, e.tags.length)
    for (let i = 0; i < e.tags.length; i++) tags = mix(tags, text(e.tags[i]))
    return mix(mix(mix(mix(mix(START, e.id), text(e.name)), home), tags), END)
  },
}

/** The libraries that make an equality from a schema. */
function peers() {
  const { Array: array, Number: number, String: string, Struct: struct } = Schema
  const cases = {
    '4 fields': [
      flat,
      () => eqBy(...accessors('id', 'name', 'age', 'city')),
      z.object({ id: z.number(), name: z.string(), age: z.number(), city: z.string() }),
      struct({ id: number, name: string, age: number, city: string }),
      flatByHand,
    ],
    nested: [
      nested,
      listedNested,
      z.object({
        id: z.number(),
        name: z.string(),
        home: z.object({ city: z.string(), zip: z.number() }),
        tags: z.array(z.string()),
      }),
      struct({
        id: number,
        name: string,
        home: struct({ city: string, zip: number }),
        tags: array(string),
      }),
      nestedShape.equals,
    ],
  }
  for (const [title, [make, instance, zod, effect, byHand]] of Object.entries(cases)) {
    row(`Listed fields against a schema: ${title}`, async name => {
      const times = await onPairs(pairsOf(make), {
        eqby: instance().equals,
        'zx.deepEqual': zx.deepEqual(zod),
        'Effect Schema.toEquivalence': Schema.toEquivalence(effect),
        'hand-written': fresh(byHand),
      })
      compare(name, times, 'zx.deepEqual', 1.1)
    })
  }
}

function listedNested() {
  const [id, name, home, tags] = accessors('id', 'name', 'home', 'tags')
  return derive(id, name, field(home, { using: derive(...accessors('city', 'zip')) }), tags)
}

function largerRecords() {
  shape('Nested, inner fields listed', {
    ...nestedShape,
    sameHash: true,
    instance: listedNested,
  })
  shape('Nested, inner object left to `structural`', {
    ...nestedShape,
    sameHash: false,
    instance: () => derive(...accessors('id', 'name', 'home', 'tags')),
  })
  const keys = [...'abcdefghijkl']
  const mixed = keys.reduce(
    (h, key, n) => `mix(${h}, ${n % 2 ? `text(e.${key})` : `e.${key}`})`,
    'START',
  )
  shape('12 fields', {
    make: wide,
    early: e => ({ ...e, a: -1 }),
    late: e => ({ ...e, l: 'z' }),
    sameHash: true,
    instance: () => derive(...accessors(...keys)),
    equals: `(a, b) => ${keys.map(key => `a.${key} === b.${key}`).join(' && ')}`,
    hash: `e => mix(${mixed}, END)`,
  })
}

function spread(name) {
  const { hash } = hashBy(
    p => p.x,
    p => p.y,
  )
  const hashes = Int32Array.from({ length: 1e6 }, (_, i) =>
    hash({ x: i % 1000, y: (i / 1000) | 0 }),
  )
  record({ name, unit: '', value: new Set(hashes).size, goal: { least: 999_700 } })
  const counts = new Array(1024).fill(0)
  for (const value of hashes) counts[value & 1023]++
  record({
    name: 'Fullest of 1,024 buckets, by the low 10 bits of those hashes',
    base: 'the mean',
    value: Math.max(...counts) / (1e6 / 1024),
    goal: { most: 1.15 },
  })
}

function shortLived() {
  const [xs, ys] = pairsOf(flat)
  const useTenTimes = build => () => {
    let sum = 0
    for (let i = 0; i < COUNT; i += 10) {
      const { equals } = build()
      for (let j = i; j < i + 10; j++) if (equals(xs[j], ys[j])) sum++
    }
    return sum
  }
  const ours = useTenTimes(() =>
    eqBy(
      e => e.id,
      e => e.name,
      e => e.age,
      e => e.city,
    ),
  )
  row('Build an instance, use it 10 times, drop it', async name => {
    const times = await race(
      { eqby: ours, 'fp-ts Eq.struct': useTenTimes(byStruct) },
      { items: COUNT / 10 },
    )
    compare(name, times, 'fp-ts Eq.struct', 3)
  })
  rowAlone('Memory left by each of 100,000 such instances', async name => {
    const before = await memory()
    for (let i = 0; i < 1000; i++) ours()
    const value = Math.max(0, (await memory()) - before) / 100_000
    record({ name, unit: 'B', value, goal: { most: 1 } })
  })
}

export function records() {
  flatRecords()
  largerRecords()
  peers()
  shortLived()
  rowAlone('Distinct hashes on a 1000 x 1000 grid', spread)
}
