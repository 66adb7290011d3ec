import * as eqby from 'eqby'
import { derive, type Derived, eqBy, type Hash, hashBy, ordBy, props, showBy } from 'eqby'
import * as J from 'eqby/java'
import * as mini from 'eqby/mini'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import * as S from 'fp-ts/lib/string.js'
import type { Newtype } from 'newtype-ts'
import { expectTypeOf, test } from 'vitest'

interface Person {
  name: string
  nick?: string
}
interface Employee extends Person {
  salary: number
}

declare const eq: Eq<Employee>
declare const ord: Ord<Employee>
declare const hash: Hash<Employee>
declare const show: Show<Employee>
declare const person: Derived<Person>
declare const staff: Employee[]

test('an instance gives its type to the accessors after it', () => {
  expectTypeOf(ordBy(ord, e => e.salary)).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(eqBy(eq, ord, e => e.salary)).toEqualTypeOf<Eq<Employee>>()
  expectTypeOf(hashBy({ cacheHash: true }, hash, e => e.salary)).toEqualTypeOf<Hash<Employee>>()
  expectTypeOf(showBy(show, e => e.salary)).toEqualTypeOf<Show<Employee>>()
  expectTypeOf(derive(hash, e => e.salary)).toEqualTypeOf<Derived<Employee>>()
  expectTypeOf(J.hashBy(hash, e => e.name)).toEqualTypeOf<Hash<Employee>>()
  expectTypeOf(mini.ordBy(ord, e => e.salary)).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(mini.hashBy(hash, e => e.salary)).toEqualTypeOf<Hash<Employee>>()
  expectTypeOf(
    ordBy(
      ord,
      eqby.desc(e => e.salary),
    ),
  ).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(
    mini.ordBy(
      ord,
      mini.desc(e => e.salary),
    ),
  ).toEqualTypeOf<Ord<Employee>>()
  // @ts-expect-error no such property
  ordBy(ord, e => e.slary)
  // @ts-expect-error no such property
  mini.ordBy(ord, e => e.slary)
  ordBy(
    ord,
    // @ts-expect-error no such property
    eqby.desc(e => e.slary),
  )
  mini.ordBy(
    ord,
    // @ts-expect-error no such property
    mini.desc(e => e.slary),
  )
})

test('an instance for a supertype fits, and one for another type does not', () => {
  derive<Employee>(person, e => e.salary)
  expectTypeOf(ordBy(person, ord)).toEqualTypeOf<Ord<Employee>>()
  expectTypeOf(mini.ordBy(person, ord)).toEqualTypeOf<Ord<Employee>>()
  // @ts-expect-error a person has no salary
  eqBy<Person>(eq)
  // @ts-expect-error an employee is no string
  eqBy<Employee>(S.Eq)
  // @ts-expect-error an employee is no string
  mini.eqBy<Employee>(S.Eq)
})

test('an instance must have the ability', () => {
  // @ts-expect-error no equals
  eqBy(show)
  // @ts-expect-error no compare
  ordBy(hash)
  // @ts-expect-error no hash
  hashBy(ord)
  // @ts-expect-error no hash
  derive(ord)
  // @ts-expect-error no show
  showBy(eq)
  // @ts-expect-error no hash
  J.lombokHashBy(eq)
  // @ts-expect-error no compare
  mini.ordBy(hash)
  // @ts-expect-error no hash
  mini.hashBy(ord)
})

test('only the builders take one', () => {
  class Worker implements Person {
    name = ''
  }
  // @ts-expect-error use reverse
  eqby.desc(ord)
  // @ts-expect-error an instance
  eqby.caseClass(Worker, person)
  // @ts-expect-error an instance
  eqby.isEqual(new Worker(), {}, person)
  // @ts-expect-error an instance
  eqby.buildToString(new Worker(), person)
  // @ts-expect-error an instance
  mini.desc(ord)
  // @ts-expect-error an instance
  mini.isEqual(new Worker(), {}, person)
})

test('props takes an instance that fits the key', () => {
  props<Employee>({ name: eqby.ignoreCase, nick: eqby.nullable(S.Eq), salary: N.Ord })
  mini.props<Employee>({ name: eqby.ignoreCase, nick: mini.nullable(S.Eq), salary: N.Ord })
  mini.eqBy<Person>(mini.props({ name: S.Eq, nick: { using: S.Eq, nulls: 'first' } }))
  // @ts-expect-error a number is no string
  props<Employee>({ name: true, nick: true, salary: eqby.ignoreCase })
  // @ts-expect-error it may be undefined
  props<Person>({ name: true, nick: S.Eq })
  // @ts-expect-error a number is no string
  mini.props<Employee>({ name: true, nick: true, salary: mini.ignoreCase })
  // @ts-expect-error it may be undefined
  mini.props<Person>({ name: true, nick: S.Eq })
  // @ts-expect-error nick is missing
  mini.props<Person>({ name: true })
  // @ts-expect-error mini has no secrets
  mini.props<Person>({ name: true, nick: { show: false } })
})

test("mini's combinators keep the abilities that they can", () => {
  ordBy<string | null>(mini.nullable(S.Ord))
  hashBy<string[]>(mini.unordered(mini.ignoreCase))
  // @ts-expect-error no order
  ordBy(mini.unordered(mini.ignoreCase))
  // @ts-expect-error no hash
  hashBy(mini.optionOf(S.Ord))
})

test("mini's uniq keeps the type of the items, and infers it in a pipe", () => {
  expectTypeOf(mini.uniq(person)(staff)).toEqualTypeOf<Employee[]>()
  expectTypeOf(pipe(staff, mini.uniq(mini.hashBy(e => e.name)))).toEqualTypeOf<Employee[]>()
  // @ts-expect-error no such property
  pipe(staff, mini.uniq(mini.hashBy(e => e.nmae)))
})

test('a Newtype has an order if what it wraps has', () => {
  interface Row {
    id: Newtype<{ readonly Id: unique symbol }, string>
    home: Newtype<{ readonly Home: unique symbol }, { city: string }>
  }
  ordBy<Row>(
    r => r.id,
    eqby.desc(r => r.id),
  )
  mini.ordBy<Row>(
    r => r.id,
    mini.desc(r => r.id),
  )
  // @ts-expect-error a record
  ordBy<Row>(r => r.home)
  // @ts-expect-error a record
  mini.ordBy<Row>(r => r.home)
})
