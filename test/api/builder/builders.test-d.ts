import {
  allFields,
  derive,
  type Derived,
  desc,
  eqBy,
  field,
  fieldsOf,
  type Hash,
  hashBy,
  ignoreCase,
  ordBy,
  showBy,
  uniq,
} from 'eqby'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import type { Show } from 'fp-ts/lib/Show.js'
import * as S from 'fp-ts/lib/string.js'
import { expectTypeOf, test } from 'vitest'

interface Home {
  city: string
}
interface Employee {
  first: string
  nick: string | null
  salary: number
  hired: Date
  home: Home
  tags: string[]
}
interface Manager extends Employee {
  team: string
}

declare const staff: Employee[]
const eqHome = eqBy<Home>(h => h.city)

test('each builder gives its instance', () => {
  expectTypeOf(eqBy<Employee>(e => e.first)).toEqualTypeOf<Eq<Employee>>()
  expectTypeOf(
    ordBy<Employee>(
      desc(e => e.salary),
      e => e.hired,
      e => e.tags,
      e => e.nick,
    ),
  ).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(hashBy<Employee>({ cacheHash: true }, e => e.home)).toEqualTypeOf<Hash<Employee>>()
  expectTypeOf(
    showBy<Employee>({ name: 'E', style: name => name ?? '' }, e => e.first),
  ).toEqualTypeOf<Show<Employee>>()
  expectTypeOf(
    derive<Employee>(
      e => e.home,
      desc(e => e.home),
      allFields(),
    ),
  ).toEqualTypeOf<Derived<Employee>>()
})

test('the type comes from wherever it is known', () => {
  // @ts-expect-error a typo
  eqBy<Employee>(e => e.frist)
  // @ts-expect-error a typo
  eqBy(e => e.frist) satisfies Eq<Employee>
  eqBy(
    (e: Employee) => e.first,
    // @ts-expect-error a typo
    e => e.frist,
  )
  // @ts-expect-error a typo
  pipe(staff, RA.uniq(eqBy(e => e.frist)))
  // @ts-expect-error a typo
  ordBy(desc(e => e.frist)) satisfies Ord<Employee>
  // @ts-expect-error a typo
  pipe(staff, uniq(hashBy(e => e.frist)))
  derive<Employee>(
    { name: 'E' },
    // @ts-expect-error a typo
    field(e => e.frist, { using: ignoreCase }),
  )
  // @ts-expect-error a typo
  derive<Employee>(field(e => e.frist, { eq: false }))
  expectTypeOf(
    pipe(staff, RA.uniq(eqBy(e => e.first)), RA.sort(ordBy(desc(e => e.salary)))),
  ).toEqualTypeOf<readonly Employee[]>()
  expectTypeOf(pipe(staff, uniq(hashBy(e => e.first)))).toEqualTypeOf<Employee[]>()
  expectTypeOf(
    eqBy(
      (e: Employee) => e.first,
      field(e => e.home, { using: eqHome }),
    ),
  ).toEqualTypeOf<Eq<Employee>>()
})

test('the bare form compiles', () => {
  expectTypeOf(
    eqBy(
      // eslint-disable-next-line eqby/name-the-type -- the type is left out on purpose
      e => e.first,
      e => e.last,
    ).equals,
  )
    .parameter(0)
    .toBeAny()
  ordBy(
    // eslint-disable-next-line eqby/name-the-type -- the type is left out on purpose
    desc(e => e.a),
    field(e => e.b, { using: ignoreCase }),
    field(e => e.c, { nulls: 'first' }),
    allFields({ exclude: ['x'] }),
  )
})

test('using must suit the value', () => {
  eqBy<Employee>(field(e => e.home, { using: eqHome, show: home => home.city }))
  eqBy<Employee>(field(e => e.salary, { show: n => n.toFixed() }))
  ordBy<Employee>(field(e => e.nick, { using: S.Ord, nulls: 'first' }))
  // @ts-expect-error not a Home
  eqBy<Employee>(field(e => e.salary, { using: eqHome }))
  // @ts-expect-error may be null
  eqBy<Employee>(field(e => e.nick, { using: S.Eq }))
  // @ts-expect-error not a string
  eqBy<Employee>(field(e => e.salary, { show: n => n.trim() }))
})

test('a builder demands its abilities', () => {
  // @ts-expect-error no hash
  hashBy<Employee>(field(e => e.home, { using: eqHome }))
  // @ts-expect-error no hash
  derive<Employee>(desc(field(e => e.first, { using: S.Ord })))
  // @ts-expect-error no compare
  ordBy<Employee>(field(e => e.home, { using: eqHome }))
  // @ts-expect-error no equals
  eqBy<Employee>(field(e => e.first, { using: S.Show }))
  // @ts-expect-error no natural order
  ordBy<Employee>(e => e.home)
  // @ts-expect-error no natural order
  ordBy<Employee>(desc(e => e.home))
  // @ts-expect-error no natural order
  ordBy<Employee>(field(e => e.home, { name: 'h' }))
  derive<Employee>(
    field(e => e.home, { using: eqHome, hash: false }),
    field(e => e.first, { using: S.Show, eq: false }),
  )
  ordBy<Employee>(
    desc(field(e => e.first, { using: S.Ord })),
    field(e => e.home, { eq: false }),
  )
  showBy<Employee>(
    field(e => e.first, { using: S.Show }),
    field(e => e.home, { using: eqHome }),
  )
})

test('options and names are checked', () => {
  // @ts-expect-error no such option
  eqBy<Employee>({ title: 'E' }, e => e.first)
  // @ts-expect-error no such option
  eqBy<Employee>(field(e => e.first, { equal: false }))
  // @ts-expect-error not a field
  eqBy<Employee>('first')
  // @ts-expect-error no such key
  eqBy<Employee>(allFields({ exclude: ['frist'] }))
  eqBy<Employee>(allFields({ exclude: ['first'] }))
})

test('fields extend to a subtype only', () => {
  const employee = derive<Employee>(e => e.first)
  expectTypeOf(derive<Manager>(...fieldsOf(employee), m => m.team)).toEqualTypeOf<
    Derived<Manager>
  >()
  derive<Manager>({ name: 'M' }, ...fieldsOf(employee))
  // @ts-expect-error not a subtype
  derive<Home>(...fieldsOf(employee))
})

test('an optional property has a natural order', () => {
  ordBy<{ nick?: string }>(
    e => e.nick,
    desc(e => e.nick),
    field(e => e.nick, { nulls: 'first' }),
  )
})

test('one annotated accessor types those inside field and desc too', () => {
  ordBy(
    (e: Employee) => e.first,
    // @ts-expect-error a typo
    desc(e => e.frist),
    // @ts-expect-error a typo
    field(e => e.frist, { rank: 1 }),
  )
})
