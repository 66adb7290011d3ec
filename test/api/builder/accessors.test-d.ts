import { Temporal } from '@js-temporal/polyfill'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import BN from 'bn.js'
import { ObjectId, UUID } from 'bson'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import {
  allFields,
  derive,
  desc,
  difference,
  eqBy,
  field,
  hashBy,
  ignoreCase,
  isEqual,
  ordBy,
  structural,
  uniq,
} from 'eqby'
import { pipe } from 'fp-ts/lib/function.js'
import * as S from 'fp-ts/lib/string.js'
import Long from 'long'
import { DateTime } from 'luxon'
import moment from 'moment'
import { expectTypeOf, test } from 'vitest'

interface Employee {
  id: number
  first: string
  nick?: string
  tags: Set<string>
}

declare const staff: Employee[]

test('an accessor may give a type that is unknown or generic', <T, Row extends {
  id: string
}>() => {
  eqBy<{ u: unknown }>(e => e.u)
  eqBy<{ a: { b: unknown[] } }>(e => e.a.b[0])
  eqBy<{ m: Map<string, T> }>(e => e.m.get('a'))
  eqBy<{ get(): T }>(e => e.get())
  eqBy<Row>(row => row['id' as keyof Row])
  eqBy((row: Row) => row as unknown as T)
  eqBy<Row>(row => row as unknown as T)
  eqBy<Row>(field(row => row as unknown as T))
  class Box {
    #content?: T
    equals(other: unknown): boolean {
      return isEqual(this, other, b => b.#content)
    }
  }
  expectTypeOf(new Box().equals).returns.toBeBoolean()
})

test('a column that the user picks can be sorted either way', () => {
  const columns = { first: (e: Employee) => e.first, id: (e: Employee) => e.id }
  const column = columns['id' as keyof typeof columns]
  staff.sort(ordBy(desc(column)).compare)
  staff.sort(ordBy(field(column, { desc: true })).compare)
})

test("ordBy takes other libraries' values", () => {
  ordBy<Employee>(
    () => [Big(1), BigNumber(1), Decimal(1), new BN(1), Long.ONE],
    () => [
      dayjs(),
      moment(),
      DateTime.now(),
      Temporal.Now.instant(),
      Temporal.Duration.from('P1D'),
    ],
    () => [new ObjectId(), new UUID(), new URL(''), new Headers(), /a/],
    e => e.tags,
  )
})

test('array functions keep the type of their items', () => {
  const byId = hashBy<{ id: number }>(r => r.id)
  expectTypeOf(uniq(byId)(staff)).toEqualTypeOf<Employee[]>()
  expectTypeOf(pipe(staff, uniq(byId))).toEqualTypeOf<Employee[]>()
  expectTypeOf(difference(byId)([{ id: 1 }])(staff)).toEqualTypeOf<Employee[]>()
})

test('options are typed', () => {
  structural({ overrides: [[Date, eqBy<Date>(d => d.getDay())]], symbols: true })
  derive<{ a: string }>(allFields({ using: ignoreCase, show: text => text.trim() }))
  // @ts-expect-error no hash
  hashBy<{ a: string }>(allFields({ using: S.Eq }))
})
