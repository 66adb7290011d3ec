import {
  allFields,
  derive,
  desc,
  eqBy,
  field,
  hashBy,
  ignoreCase,
  nullable,
  ordBy,
  showBy,
} from 'eqby'
import * as N from 'fp-ts/lib/number.js'
import * as S from 'fp-ts/lib/string.js'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../support/tiers.js'

const sort = (f, values) =>
  values
    .map(v => ({ v }))
    .sort(ordBy(f).compare)
    .map(({ v }) => v)

test('using decides equality, hash, order and printing', () => {
  const it = derive(field(e => e.v, { using: ignoreCase }))
  const [a, b] = [{ v: 'a' }, { v: 'A' }]
  expect([it.equals(a, b), it.hash(a), it.compare(a, b), it.compare(a, { v: 'B' })]).toEqual([
    true,
    it.hash(b),
    0,
    -1,
  ])
  expect(showBy(field(e => e.v, { using: S.Show })).show(a)).toBe('{v = "a"}')
})

test('a foreign instance is called as a method, and its results are put in range', () => {
  class Loose {
    scale = 2 ** 40
    equals(a, b) {
      return a === b && this.scale
    }
    hash(a) {
      return a * this.scale
    }
    compare(a, b) {
      return (a - b) * this.scale
    }
    show(a) {
      return `${a}\n${this.scale > 0}`
    }
  }
  const it = derive(field(e => e.v, { using: new Loose() }))
  const [a, b] = [{ v: 1 }, { v: 2 }]
  expect([it.equals(a, { v: 1 }), it.compare(a, b), it.show(a)]).toEqual([
    true,
    -1,
    '{v = 1\\ntrue}',
  ])
  expect(it.hash(a)).not.toBe(it.hash(b))
})

test('a spread copy of an instance uses its own methods', () => {
  const copy = {
    ...eqBy(e => e.x),
    equals() {
      return this.verdict
    },
    verdict: true,
  }
  expect(eqBy(field(e => e.v, { using: copy })).equals({ v: { x: 1 } }, { v: { x: 2 } })).toBe(true)
})

test('eq: false is shown only', () => {
  const it = derive(
    field(e => e.a, { eq: false, using: S.Show }),
    e => e.b,
  )
  const [a, b] = [
    { a: 'x', b: 1 },
    { a: 'y', b: 1 },
  ]
  expect([it.equals(a, b), it.hash(a), it.compare(a, b), it.show(a)]).toEqual([
    true,
    it.hash(b),
    0,
    '{a = "x", b = 1}',
  ])
})

test('hash: false is compared but not hashed', () => {
  const it = hashBy(
    e => e.a,
    field(e => e.b, { hash: false, using: N.Eq }),
  )
  const [a, b] = [
    { a: 1, b: 1 },
    { a: 1, b: 2 },
  ]
  expect([it.equals(a, b), it.hash(a)]).toEqual([false, it.hash(b)])
})

test('a secret field is compared but never printed, and a mask is', () => {
  const it = derive(
    field(e => e.pin, { show: false }),
    field(e => e.card, { show: card => `…${card.slice(-2)}\n` }),
  )
  expect(it.equals({ pin: 1, card: '' }, { pin: 2, card: '' })).toBe(false)
  expect(it.show({ pin: 1, card: '1234' })).toBe('{card = …34\\n}')
})

test('an instance with no show prints by default, unless that would tell its secret', () => {
  const print = using => showBy(field(e => e.v, { using })).show({ v: { id: 1, pin: 2 } })
  expect(print(eqBy(v => v.id))).toBe('{v = {id = 1, pin = 2}}')
  expect(print({ equals: () => true })).toBe('{v = {id = 1, pin = 2}}')
  const secretive = eqBy(
    v => v.id,
    field(v => v.pin, { show: false }),
  )
  expect([print(secretive), print(nullable(secretive))]).toEqual([
    '{v = {id = 1}}',
    '{v = {id = 1}}',
  ])
  expect(showBy(field(e => e.v, { using: secretive })).show({ v: null })).toBe('{v = null}')
})

describe('order', () => {
  const values = [undefined, 2, null, NaN, 1]
  test.each([
    [{}, [1, 2, NaN, null, undefined]],
    [{ desc: true }, [NaN, 2, 1, null, undefined]],
    [{ nulls: 'first' }, [null, undefined, 1, 2, NaN]],
    [{ desc: true, nulls: 'first' }, [null, undefined, NaN, 2, 1]],
  ])('with %j', (options, sorted) =>
    expect(
      sort(
        field(e => e.v, options),
        values,
      ),
    ).toEqual(sorted),
  )

  test('desc takes an accessor or a field', () => {
    expect(
      sort(
        desc(e => e.v),
        ['a', 'b'],
      ),
    ).toEqual(['b', 'a'])
    expect(sort(desc(field(e => e.v, { using: nullable(ignoreCase) })), [null, 'a', 'B'])).toEqual([
      'B',
      'a',
      null,
    ])
  })

  test('nulls keeps null away from the instance', () => {
    const it = derive(field(e => e.v, { using: ignoreCase, nulls: 'first' }))
    const [none, a] = [{ v: null }, { v: 'a' }]
    expect([it.compare(none, a), it.equals(none, a), it.equals(none, { v: null })]).toEqual([
      -1,
      false,
      true,
    ])
    expect([it.show(none), it.show(a), it.hash(none) === it.hash(a)]).toEqual([
      '{v = null}',
      '{v = a}',
      false,
    ])
  })

  test('a foreign instance keeps its own idea of null', () => {
    const blank = {
      equals: (a, b) => (a ?? '') === (b ?? ''),
      compare: (a, b) => S.Ord.compare(a ?? '', b ?? ''),
    }
    expect(ordBy(field(e => e.v, { using: blank })).compare({ v: null }, { v: '' })).toBe(0)
  })
})

test.each([
  [() => field('first'), 'field: the accessor must be a function, but is a string.'],
  [
    () => field(e => e, { equal: false }),
    'field: unknown option "equal". The options are: using, name, eq, hash, show, format, rank, desc, nulls.',
  ],
  [() => field(e => e, { using: e => e }), 'option "using" must be an instance'],
  [() => field(e => e, { nulls: 'top' }), `option "nulls" must be 'first' or 'last'`],
  [() => field(e => e, { rank: NaN }), 'option "rank" must be a number'],
  [() => field(e => e, { show: 'x' }), 'option "show" must be false or a function'],
  [() => field(e => e, 'name'), 'the options must be an object'],
  [() => desc(null), 'desc: field 1 is null'],
  [() => allFields({ exclude: 'a' }), 'option "exclude" must be an array of property names'],
])('rejects a bad definition: %#', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})

describe('allFields', () => {
  class Base {
    get kind() {
      return 'base'
    }
  }
  class User extends Base {
    $cache = Math.random()
    onChange = () => {}
    constructor(
      public name,
      public age = 1,
    ) {
      super()
    }
    get initial() {
      return this.name[0]
    }
  }

  test('takes own data properties, and getters on request', () => {
    expect(derive(allFields()).show(new User('Ada'))).toMatch(/^User\((name = Ada, age = 1)\)$/)
    expect(derive(allFields()).equals(new User('Ada'), new User('Ada'))).toBe(true)
    expect(showBy(allFields({ getters: true, exclude: ['age'] })).show(new User('Ada'))).toBe(
      'User(name = Ada, kind = base, initial = A)',
    )
  })

  test('prints in property order and compares in name order', () => {
    const it = derive(allFields())
    const [a, b] = [
      { z: 1, a: 2 },
      { a: 2, z: 1 },
    ]
    expect([it.show(a), it.equals(a, b), it.hash(a), it.compare(a, { z: 2, a: 1 })]).toEqual([
      '{z = 1, a = 2}',
      true,
      it.hash(b),
      1,
    ])
    expect([
      it.equals({ a: undefined }, {}),
      it.equals({ a: undefined }, { b: undefined }),
    ]).toEqual([false, false])
  })

  test('gives way to an explicit field, by path or by name', () => {
    const value = { a: 1, pin: 2, z: 'x' }
    expect(
      showBy(
        allFields(),
        field(e => e.pin, { show: () => '*' }),
      ).show(value),
    ).toBe('{a = 1, pin = *, z = x}')
    expect(
      showBy(
        field(e => e.pin, { name: 'code' }),
        allFields(),
      ).show(value),
    ).toBe('{code = 2, a = 1, z = x}')
    const it = eqBy(
      allFields(),
      field(e => e.z.toLowerCase(), { name: 'z' }),
    )
    expect(it.equals(value, { ...value, z: 'X' })).toBe(true)
  })

  test('keeps all exclusions when listed twice', () => {
    expect(
      showBy(allFields({ exclude: ['a'] }), allFields({ exclude: ['b'] })).show({
        a: 1,
        b: 2,
        c: 3,
      }),
    ).toBe('{c = 3}')
  })

  test('treats __proto__ as data, and names a property with no order', () => {
    const [a, b] = [1, 2].map(n => JSON.parse(`{"__proto__":${n}}`))
    expect(eqBy(allFields()).equals(a, b)).toBe(false)
    expect(() => ordBy(allFields()).compare({ s: Symbol() }, { s: Symbol() })).toThrow(
      'field "s" holds a symbol',
    )
  })
})

test.each([[u => u.auth.token], [u => u.auth?.token ?? ''], [({ auth }) => [auth]]])(
  'no automatic field prints what the secret %s is made from, though it is still compared',
  get => {
    const it = derive(allFields(), field(get, { show: false }))
    const texts = hasSources ? ['{id = 1}'] : ['{id = 1}', '{id = (secret)}']
    expect(texts).toContain(it.show({ id: 1, auth: { token: 'a' } }))
    expect(it.equals({ auth: { token: 'a', n: 1 } }, { auth: { token: 'a', n: 2 } })).toBe(false)
  },
)

test('a field that is listed again as a secret or with a mask is not printed', () => {
  const value = { id: 1, pin: 2 }
  expect(
    derive(
      u => u.id,
      u => u.pin,
      field(u => u.pin, { show: false }),
    ).show(value),
  ).toBe('{id = 1}')
  expect(
    derive(
      u => u.pin,
      field(u => u.pin, { show: () => '*' }),
    ).show(value),
  ).toBe('{pin = *}')
})
