// The rule of `share`: it never returns an old object if the new one differs in anything that it can see.
import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client'
import { createQueryPreloader } from '@apollo/client/react'
import { TZDate } from '@date-fns/tz'
import Big from 'big.js'
import dayjs from 'dayjs'
import utc from 'dayjs/plugin/utc.js'
import * as main from 'eqby'
import * as mini from 'eqby/mini'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import moment from 'moment'
import { runInNewContext } from 'node:vm'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { Money } from '../../mini/values.js'
import { runs } from '../../support/runs.js'
import { Box, nest } from '../../support/values.js'

dayjs.extend(utc)

const gt = Symbol('gt')
const { assign } = Object

class Day extends Date {}
class Rows extends Array {}
class Tags extends Set {}

class Cursor {
  size = 10
  #content
  constructor(content) {
    this.#content = content
  }
  get content() {
    return this.#content
  }
}

/** All that a program can read in a value, as plain data. It shares no code with `share`. */
function snapshot(value) {
  if (Object(value) !== value) return value
  const keys = Reflect.ownKeys(value).filter(key => ({}).propertyIsEnumerable.call(value, key))
  return {
    type: value.constructor.name,
    length: value.length,
    time: value instanceof Date && value.getTime(),
    members: (value instanceof Set || value instanceof Map) && [...value].map(snapshot),
    hidden: snapshot(value instanceof Cursor ? value.content : value.cause),
    properties: Object.fromEntries(keys.map(key => [String(key), snapshot(value[key])])),
  }
}

/** Each differs from all the others, though many are equal by `structural()`. */
const CORES = [
  () => 0,
  () => -0,
  () => NaN,
  () => ({}),
  () => ({ [gt]: undefined }),
  () => ({ [gt]: 18 }),
  () => [],
  () => new Rows(),
  () => assign([], { total: 1 }),
  () => new Array(1),
  () => new Array(2),
  () => [undefined],
  () => assign(new Array(1), { total: 1 }),
  () => assign(new Array(1), { total: 2 }),
  () => new Date(0),
  () => new Day(0),
  () => new Set([1, 2]),
  () => new Set([2, 1]),
  () => new Tags([1, 2]),
]

/** The places where a difference can lie. Both entries can read these. */
const LAYERS = [
  it => ({ it, beside: {} }),
  it => ({ [gt]: it, beside: {} }),
  it => [it, {}],
  it => Rows.of(it, {}),
  it => assign([{}], { it }),
  it => assign([{}], { [gt]: it }),
  it => assign(new Array(2), { 1: it }),
  it => assign(new Date(0), { it }),
  it => assign(new Date(0), { [gt]: it }),
  it => new Set([[it]]),
  it => assign(new Set(), { it }),
  it => new Map([[1, it]]),
  it => new Map([[[it], 1]]),
  it => assign(new Map(), { [gt]: it }),
]

const CLASS_LAYERS = [
  it => new Box(it),
  it => assign(new Box(1), { [gt]: it }),
  it => new Error('No.', { cause: it }),
  it => assign(/a/, { it }),
]

const pathOf = layers => fc.array(fc.constantFrom(...layers), { maxLength: 4 })
const build = (path, core) => path.reduce((it, layer) => layer(it), core())
const core = fc.constantFrom(...CORES)
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: runs(3000) })

describe.each([
  ['eqby', main.share, [...LAYERS, ...CLASS_LAYERS]],
  ['eqby/mini', mini.share, LAYERS],
])('share from %s', (_, share, readable) => {
  const anyPath = pathOf([...LAYERS, ...CLASS_LAYERS, it => new Cursor(it)])

  test('gives all that can be seen in next, wherever the difference lies', () =>
    holds(
      anyPath,
      fc.array(core, { maxLength: 4 }),
      fc.array(core, { maxLength: 4 }),
      (path, ...cores) => {
        const [previous, next] = cores.map(list => list.map(it => build(path, it)))
        expect(snapshot(share(previous, next))).toEqual(snapshot(next))
      },
    ))

  test('tells any two of the near misses apart, in every place', () => {
    for (const layer of readable) {
      const kept = CORES.flatMap(before =>
        CORES.filter(after => {
          const previous = layer(before())
          return (share(previous, layer(after())) === previous) !== (before === after)
        }).map(after => `${layer}: ${before}, ${after}`),
      )
      expect(kept).toEqual([])
    }
  })

  test('keeps what is unchanged in all that it can see, even if it has moved', () =>
    holds(pathOf(readable), fc.shuffledSubarray(CORES), (path, cores) => {
      const previous = CORES.map(it => [build(path, it)])
      const result = share(
        previous,
        cores.map(it => [build(path, it)]),
      )
      expect(result.map(it => previous.indexOf(it))).toEqual(cores.map(it => CORES.indexOf(it)))
    }))

  test('sees a value under a symbol', () => {
    expect(share({ age: { [gt]: 18 } }, { age: { [gt]: 65 } }).age[gt]).toBe(65)
  })

  test("tells two of Apollo's query refs apart", () => {
    const client = new ApolloClient({ cache: new InMemoryCache(), link: ApolloLink.empty() })
    const query = gql('query Page($n: Int) { page(n: $n) }')
    const preload = n => {
      client.writeQuery({ query, variables: { n }, data: { page: n } })
      return createQueryPreloader(client)(query, { variables: { n } })
    }
    const [first, second] = [preload(1), preload(2)]
    expect(share({ ref: first }, { ref: second }).ref).toBe(second)
    expect(share({ ref: first }, { ref: first }).ref).toBe(first)
    client.stop()
  })

  test('sees the zone of a TZDate', () => {
    const previous = new TZDate(0, 'Europe/Oslo')
    expect(share(previous, new TZDate(0, 'Asia/Tokyo')).getHours()).toBe(9)
    expect(share(previous, new TZDate(0, 'Europe/Paris')).timeZone).toBe('Europe/Paris')
    expect(share(previous, new TZDate(0, 'Europe/Oslo'))).toBe(previous)
  })

  test('copies an array with its added properties, and keeps the rows that have moved', () => {
    const page = (total, ...ids) =>
      assign(
        ids.map(id => ({ id })),
        { total, links: {} },
      )
    const previous = page(2, 1, 2)
    const result = share(previous, page(3, 2, 1, 3))
    expect(result).toStrictEqual(page(3, 2, 1, 3))
    expect(result.map(row => previous.indexOf(row))).toEqual([1, 0, -1])
    expect(result.links).toBe(previous.links)
  })

  test('copies an array with a property named __proto__', () => {
    const make = n =>
      Object.defineProperty([{}, n], '__proto__', { value: { n }, enumerable: true })
    const result = share(make(1), make(2))
    expect(Object.getPrototypeOf(result)).toBe(Array.prototype)
    expect(Object.entries(result)).toEqual(Object.entries(make(2)))
  })

  test('keeps the arrays and records of another realm', () => {
    const previous = runInNewContext('[{ tags: [] }]')
    expect(share(previous, [{ tags: [] }])).toBe(previous)
  })

  test('keeps an object whose getter returns a new but equal object on each read', () => {
    const withGetter = (object, key) =>
      Object.defineProperty(object, key, { get: () => ({ n: 1 }), enumerable: true })
    for (const make of [() => withGetter({}, 'a'), () => withGetter([], 0)]) {
      const previous = make()
      expect(share(previous, make())).toBe(previous)
    }
  })

  test("leaves the decision to an object's own equals", () => {
    const previous = assign(new Money(1), { [gt]: 1 })
    expect(share(previous, assign(new Money(1), { [gt]: 2 }))).toBe(previous)
  })
})

describe('share from eqby', () => {
  const { HashMap, HashSet, ignoreCase, share } = main
  const S = main.structural()

  const withPrivate = Base =>
    class extends Base {
      #page
      turnTo(page) {
        this.#page = page
        return this
      }
      get page() {
        return this.#page
      }
    }

  test.each([
    [Box, [1]],
    [Array, []],
    [Date, [0]],
    [Map, []],
    [Set, []],
    [Error, []],
    [URL, ['https://a.example']],
    [Uint8Array, []],
    [HashSet, [S]],
  ])('takes the new object of a subclass of %o that has #private fields', (Base, args) => {
    const Paged = withPrivate(Base)
    const make = page => new Paged(...args).turnTo(page)
    expect(share(make(1), make(2)).page).toBe(2)
    expect(share(new Box(make(1)), new Box(make(2))).content.page).toBe(2)
  })

  test('keeps an object with #private methods only, or with an equals', () => {
    class Greeter {
      name = 'Ada'
      #greeting() {
        return `Hello ${this.name}`
      }
      toString() {
        return this.#greeting()
      }
    }
    for (const Class of [Greeter, withPrivate(Money)]) {
      const previous = new Class(1)
      expect(share(previous, new Class(1))).toBe(previous)
    }
  })

  test.each([
    ['dayjs', () => dayjs(0).utcOffset(60), () => dayjs(0).utcOffset(120)],
    ['moment', () => moment(0).utcOffset(60), () => moment(0).utcOffset(120)],
    ['Luxon', () => DateTime.fromMillis(0).setZone('UTC+1'), () => DateTime.fromMillis(0).toUTC()],
    ['big.js', () => new Big(1), () => new Big(2)],
    ['URL', () => new URL('https://a.example/?a'), () => new URL('https://a.example/?b')],
    ['URLSearchParams', () => new URLSearchParams('a=1'), () => new URLSearchParams('a=2')],
    ['Headers', () => new Headers({ a: '1' }), () => new Headers({ a: '2' })],
    ['Buffer', () => Buffer.of(1), () => Uint8Array.of(1)],
    ['React', () => createElement('b', { a: { [gt]: 1 } }), () => createElement('b', { a: {} })],
    ['HashSet', () => new HashSet(S, ['a']), () => new HashSet(ignoreCase, ['a'])],
    ['HashMap', () => new HashMap(S, [[1, { [gt]: 1 }]]), () => new HashMap(S, [[1, {}]])],
  ])('keeps an unchanged value of %s, and takes a changed one', (_, make, makeChanged) => {
    const [previous, changed] = [make(), makeChanged()]
    expect(share(previous, make())).toBe(previous)
    expect(share(previous, changed)).toBe(changed)
  })

  test('keeps a Luxon value that has filled its caches', () => {
    const previous = DateTime.utc(2020, 1, 1)
    expect(previous.weekNumber).toBe(1)
    expect(share(previous, DateTime.utc(2020, 1, 1))).toBe(previous)
  })

  test('compares cyclic and deep objects of a class in full', () => {
    function ring(n) {
      const last = assign(new Box(), { [gt]: n })
      return (last.content = nest(10_000, it => new Box(it), last))
    }
    const [previous, changed] = [ring(1), ring(2)]
    expect(share(previous, ring(1)) === previous).toBe(true)
    expect(share(previous, changed) === changed).toBe(true)
  })
})
