// `eqby/mini` beside the small libraries that it stands in for.
import * as entry from 'eqby/mini'
import { deepEqual } from 'fast-equals'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as N from 'fp-ts/lib/number.js'
import * as S from 'fp-ts/lib/string.js'
import { COUNT, flat, pairsOf } from './data.js'
import { accessors, compare, growth, onPairs, row } from './harness.js'
import { order } from './orders.js'

// A named import would stop the whole suite from loading against a build that lacks one of these.
const { eqBy, hashBy, props, structural, uniq, unordered } = entry

/** warm.js gives the peers twenty other types. Here mini gets as many. */
function warmMini() {
  for (let n = 0; n < 20; n++) {
    const keys = [...'abcdefg'].map(key => key + n)
    const make = i => {
      const values = [i, `s${i}`, i / 3, i % 2 === 0, [i], { [`k${n}`]: i }, new Date(i)]
      return Object.fromEntries(keys.map((key, at) => [key, values[at]]))
    }
    const instances = [eqBy(...accessors(...keys)), structural()]
    for (let i = 0; i < 3000; i++) {
      for (const { equals } of instances) equals(make(i), make(i - (i % 2)))
    }
  }
}

export function mini() {
  row('mini: `eqBy`, 4 fields', async name => {
    warmMini()
    const times = await onPairs(pairsOf(flat), {
      eqby: eqBy(...accessors('id', 'name', 'age', 'city')).equals,
      'fp-ts Eq.struct': Eq.struct({ id: N.Eq, name: S.Eq, age: N.Eq, city: S.Eq }).equals,
    })
    compare(name, times, 'fp-ts Eq.struct', 1.2)
  })

  row('mini: `eqBy` of `props`, 4 instances', async name => {
    warmMini()
    const instances = { id: N.Eq, name: S.Eq, age: N.Eq, city: S.Eq }
    const times = await onPairs(pairsOf(flat), {
      eqby: eqBy(props(instances)).equals,
      'fp-ts Eq.struct': Eq.struct(instances).equals,
    })
    compare(name, times, 'fp-ts Eq.struct')
  })

  row('mini: `structural().equals`, orders', async name => {
    warmMini()
    const pairs = [0, 1].map(() => Array.from({ length: COUNT }, (_, i) => order(i)))
    const times = await onPairs(pairs, { eqby: structural().equals, 'fast-equals': deepEqual })
    compare(name, times, 'fast-equals', 1.5)
  })

  growth('mini: sets of records', 1e5, size => {
    const records = () => Array.from({ length: size }, (_, i) => flat(i))
    const [a, b] = [new Set(records()), new Set(records().reverse())]
    return () => structural().equals(a, b)
  })

  const byFields = () => hashBy(...accessors('id', 'name', 'age', 'city'))

  growth('mini: `uniq`', 1e5, size => {
    const records = Array.from({ length: size }, (_, i) => flat(i % (size / 2)))
    const distinct = uniq(byFields())
    return () => distinct(records).length === size / 2
  })

  growth('mini: `unordered`', 1e5, size => {
    const records = () => Array.from({ length: size }, (_, i) => flat(i))
    const [a, b] = [records(), records().reverse()]
    const { equals } = unordered(byFields())
    return () => equals(a, b)
  })
}
