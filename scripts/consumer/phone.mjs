// Uses each entry point that an app would. It is run on Node and on Hermes, and the results compared.
import * as eqby from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import * as ioTs from 'eqby/io-ts'
import * as J from 'eqby/java'
import * as mini from 'eqby/mini'
import * as report from 'eqby/report'
import * as schema from 'eqby/schema'
import * as t from 'io-ts'
import { z } from 'zod3'
import { sampleKey } from './fingerprint.mjs'

const { allFields, arrayOf, derive, desc, eqBy, field, ignoreCase, ordBy, structural } = eqby
const S = structural()
const hide = get => field(get, { show: false })

function errorOf(call) {
  try {
    return call()
  } catch (error) {
    return String(error)
  }
}

const employee = derive(
  e => e.id,
  field(e => e.name, { using: ignoreCase }),
  e => e.home?.city,
  field(e => e.tags, { using: arrayOf(ignoreCase) }),
  e => e.hired,
  hide(e => e.pin),
)
const make = id => ({
  id,
  name: `Straße ${id % 7}`,
  home: { city: '東京' },
  tags: ['a', `b${id % 3}`],
  hired: new Date(id * 864e5),
  pin: `p${id}`,
})

class Point extends eqby.CaseClass {
  constructor(x, y) {
    super()
    Object.assign(this, { x, y })
  }
}
eqby.caseClass(
  Point,
  { name: 'Point' },
  p => p.x,
  p => p.y,
)

class Undeclared extends eqby.CaseClass {
  label = 'a'
}

const withOverrides = ({ isEqual, buildHashCode, buildCompareTo }) =>
  class {
    constructor(n) {
      this.n = n
    }
    equals(other) {
      return isEqual(this, other, it => it.n)
    }
    hashCode() {
      return buildHashCode(this, it => it.n)
    }
    compareTo(other) {
      return buildCompareTo(this, other, it => it.n)
    }
  }

const VALUES = [
  () => NaN,
  () => 10n,
  () => 'a\ud800',
  () => new Date(0),
  () => [1, [2]],
  () => JSON.parse('{"__proto__": 1, "a": null}'),
  () => new Set([{ a: 1 }, 2]),
  () => new Map([[{ a: 1 }, 2]]),
]
const RARE_VALUES = [
  () => /a/g,
  () => Uint8Array.of(1),
  () => new Error('a'),
  () => new Point(1, 2),
]
const tableOf = (values, relation) => values.map(a => values.map(b => relation(a(), b())).join())

const checks = {
  equals: () => tableOf([...VALUES, ...RARE_VALUES], S.equals),
  compare: () => tableOf([...VALUES, ...RARE_VALUES], S.compare),
  hash: () => tableOf([...VALUES, ...RARE_VALUES], (a, b) => S.hash(a) === S.hash(b)),
  show: () => [...VALUES, ...RARE_VALUES].map(it => S.show(it())),
  mini: () => tableOf(VALUES, mini.structural().equals),
  'hot instances': () => {
    const staff = Array.from({ length: 30_000 }, (_, i) => make((i * 7) % 500))
    const sorted = staff.sort(employee.compare)
    return [eqby.uniq(employee)(sorted).length, sorted[100].id]
  },
  sort: () =>
    eqby
      .sort(ordBy(desc(e => e.name)))([1, 2, 3, 8].map(make))
      .map(e => e.id),
  cycles: () => {
    const [a, b] = [{}, {}].map(it => Object.assign(it, { self: it }))
    return [S.equals(a, b), S.hash(a) === S.hash(b), S.show(a)]
  },
  depth: () => {
    const list = () => Array.from({ length: 20_000 }).reduce(next => ({ next }), null)
    return [S.equals(list(), list()), errorOf(() => S.show(list()))]
  },
  names: () => [
    employee.show(make(1)),
    eqby
      .showBy(
        e => e.getAge(),
        ({ tags }) => tags[0],
        e => e.id ?? 0,
      )
      .show({ ...make(1), getAge: () => 36 }),
    errorOf(() => ordBy(e => e.run).compare({ run() {} }, { run() {} })),
  ],
  allFields: () => [
    eqBy(
      allFields(),
      field(u => u.visits, { eq: false }),
    ).equals({ visits: 1 }, { visits: 2 }),
    derive(
      allFields(),
      hide(u => u.password),
    ).show({ id: 1, password: 'hunter2' }),
  ],
  secrets: () => [
    derive(
      u => u.auth,
      hide(u => u.auth.token),
    ).show({ auth: { kind: 'a', token: 'hunter2' } }),
    String(new eqby.HashSet(employee, [make(1)])),
  ],
  classes: () => [
    String(eqby.copy(new Point(1, 2), { y: 3 })),
    new Point(1, 2).equals(new Point(1, 2)),
    new Undeclared().equals(new Undeclared()),
    [eqby, mini].map(withOverrides).map(Count => {
      const [a, b, c] = [1, 1, 2].map(n => new Count(n))
      return [a.equals(b), a.equals(c), a.hashCode() === b.hashCode(), a.compareTo(c)]
    }),
  ],
  collections: () => {
    const map = new eqby.HashMap(S, [[[1], 'a']]).set([1], 'b').set([2], 'c')
    return [[...map], [...new eqby.HashSet(S, [[1], [2]]).union(new Set([[1], [3]]))]]
  },
  share: () =>
    [eqby, mini].map(({ share }) => {
      const previous = [1, 2].map(make)
      return share(previous, [3, 2, 1].map(make)).map(row => previous.indexOf(row))
    }),
  reports: () => [
    report.toCsv([make(1)], { using: employee }),
    report.table([{ id: 1, name: 'Ada' }]),
    report.diff(make(1), make(2), { using: employee }),
    report.diff([1, 2], [0, 1, 2], { arrays: 'aligned' }),
    report.diffReport({ id: 1, name: 'Ada' }, { id: 2, name: 'Ada' }),
    report.toPlain(make(1), { using: employee }),
    report.valueByName(make(1), 'home.city', { using: employee }),
  ],
  'value classes': () => {
    const options = { name: 'Tag', fields: { pin: { show: false } } }
    return [
      ioTs.Value(t.type({ label: t.string, pin: t.string }), options),
      schema.Value(z.object({ label: z.string(), pin: z.string() }), options),
    ].map(Base => {
      class Tag extends Base {}
      const tag = Tag.of({ label: 'a', pin: 'hunter2' })
      return [String(tag.with({ label: 'b' })), tag, Tag.decode({})._tag]
    })
  },
  fingerprint: () => [sampleKey(eqby, { fingerprint }), fingerprint(employee)(make(1))],
  java: () =>
    J.hashBy(
      it => it.name,
      field(it => it.id, { using: J.long }),
    ).hash({ name: 'é', id: 2n ** 40n }),
}

const place = { region: 'EU' }
console.log(
  JSON.stringify({
    alike: Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, check()])),
    apart: {
      hasSource: String(make).includes('Date'),
      computedSecret: derive(
        allFields(),
        hide(u => u.token ?? u.password),
      ).show({ id: 1, token: 't0ken', password: 'hunter2' }),
      wideTable: errorOf(() => report.table([{ a: '東' }]).split('\n')[1]),
      intern: errorOf(() => eqby.intern(S)(place) === place),
    },
  }),
)
