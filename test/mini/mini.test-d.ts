import * as main from 'eqby'
import {
  arrayOf,
  buildCompareTo,
  buildHashCode,
  desc,
  eqBy,
  field,
  type Hash,
  hashBy,
  isEqual,
  ordBy,
  structural,
} from 'eqby/mini'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { expectTypeOf, test } from 'vitest'

interface Employee {
  first: string
  nick?: string
  hired: Date
  tags: string[]
  roles: Set<string>
  home: { city: string }
}

const first = (e: Employee) => e.first

test('the builders give fp-ts instances, and infer the type', () => {
  expectTypeOf(eqBy(first)).toEqualTypeOf<Eq<Employee>>()
  expectTypeOf(hashBy(first, e => e.home)).toEqualTypeOf<Hash<Employee>>()
  expectTypeOf(
    ordBy<Employee>(
      desc(e => e.hired),
      e => e.tags,
      e => e.nick,
    ),
  ).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(structural<Employee>()).toExtend<Hash<Employee> & Ord<Employee>>()
  // eslint-disable-next-line eqby/name-the-type -- the type is left out on purpose
  eqBy(e => e.anything)
})

test('a typo does not compile', () => {
  // @ts-expect-error no such property
  eqBy<Employee>(e => e.frist)
  // @ts-expect-error no such property
  ordBy<Employee>(desc(e => e.frist))
  // @ts-expect-error no such property
  hashBy<Employee>(field(e => e.frist, { hash: false }))
})

test('a using must fit the value, and have the ability', () => {
  eqBy<Employee>(field(e => e.first, { using: S.Eq }))
  hashBy<Employee>(field(e => e.first, { using: S.Eq, hash: false }))
  ordBy<Employee>(field(e => e.first, { using: S.Eq, eq: false }))
  ordBy<Employee>(field(e => e.nick, { using: S.Ord, nulls: 'first' }))
  ordBy<Employee>(field(e => e.tags, { using: arrayOf(main.ignoreCase) }))
  // @ts-expect-error a date is no string
  eqBy<Employee>(field(e => e.hired, { using: S.Eq }))
  // @ts-expect-error it may be undefined
  ordBy<Employee>(field(e => e.nick, { using: S.Ord }))
  // @ts-expect-error no hash
  hashBy<Employee>(field(e => e.first, { using: S.Ord }))
  // @ts-expect-error no order
  ordBy<Employee>(desc(field(first, { using: S.Eq })))
  // @ts-expect-error no hash
  hashBy<Employee>(field(e => e.tags, { using: arrayOf(S.Eq) }))
  // @ts-expect-error no equality
  field(first, { using: S.Show })
})

test('only what mini can sort has an order', () => {
  ordBy<{ price: { equals(other: unknown): boolean; compareTo(other: never): number } }>(
    e => e.price,
  )
  // @ts-expect-error a record
  ordBy<Employee>(e => e.home)
  // @ts-expect-error a set
  ordBy<Employee>(e => e.roles)
  // @ts-expect-error a set
  ordBy(desc((e: Employee) => e.roles))
})

test("eqby's options and fields do not compile", () => {
  const secret = { show: false, desc: true } as const
  // @ts-expect-error mini has no secrets
  field(first, secret)
  // @ts-expect-error mini has no secrets
  field(first, { using: S.Eq, show: false })
  // @ts-expect-error no names
  field(first, { name: 'first' })
  // @ts-expect-error no options
  eqBy<Employee>({ name: 'Employee' }, first)
  // @ts-expect-error no options
  structural({ symbols: true })
  // @ts-expect-error the other entry's field
  eqBy<Employee>(main.field(first))
  // @ts-expect-error the other entry's field
  main.eqBy<Employee>(field(first))
  expectTypeOf(structural()).not.toHaveProperty('show')
  expectTypeOf(arrayOf(main.ignoreCase)).not.toHaveProperty('show')
})

test('the overrides know their class', () => {
  class Point {
    #x = 0
    equals(other: unknown): boolean {
      return isEqual(
        this,
        other,
        p => p.#x,
        // @ts-expect-error no such property
        p => p.y,
      )
    }
    hashCode(): number {
      return buildHashCode(this, p => p.#x)
    }
    compareTo(other: Point): number {
      return buildCompareTo(
        this,
        other,
        desc(p => p.#x),
      )
    }
  }
  expectTypeOf(ordBy((line: { from: Point }) => line.from)).toEqualTypeOf<Ord<{ from: Point }>>()
})
