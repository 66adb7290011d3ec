import { type Derived, ignoreCase } from 'eqby'
import { Data, fromCodec, Schemable, Value } from 'eqby/io-ts'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'
import { interpreter, make } from 'io-ts/lib/Schema.js'
import { expectTypeOf, test } from 'vitest'

const Props = t.intersection([
  t.type({ name: t.string, salary: t.number, since: DateFromISOString }),
  t.partial({ nick: t.string }),
])
class Employee extends Value(Props, {
  fields: { nick: { using: ignoreCase }, salary: { show: n => n.toFixed() } },
}) {
  greet() {
    return this.name
  }
}
declare const ada: Employee

test('instances have the decoded type', () => {
  expectTypeOf(fromCodec(DateFromISOString)).toEqualTypeOf<Derived<Date>>()
  expectTypeOf(interpreter(Schemable)(make(s => s.array(s.string)))).toEqualTypeOf<
    Derived<string[]>
  >()
  fromCodec(Props, { overrides: [[t.string, ignoreCase]] })
  // @ts-expect-error not for numbers
  fromCodec(Props, { overrides: [[t.number, ignoreCase]] })
})

test('props are exact and read-only', () => {
  expectTypeOf([ada.since, ada.nick] as const).toEqualTypeOf<readonly [Date, string | undefined]>()
  expectTypeOf(ada.toJSON().since).toBeString()
  // @ts-expect-error read-only
  ada.salary = 1
  // @ts-expect-error a prop is missing
  new Employee({ name: '' })
  // @ts-expect-error no such prop
  Value(Props, { fields: { age: {} } })
  class Counter extends Data(t.type({ n: t.number })) {}
  new Counter({ n: 1 }).n = 2
})

test('copies are of the subclass', () => {
  expectTypeOf(Employee.of({ name: '', salary: 1, since: new Date() })).toEqualTypeOf<Employee>()
  expectTypeOf(Employee.decode(null)).toEqualTypeOf<t.Validation<Employee>>()
  expectTypeOf(
    ada
      .with({ salary: 1 })
      .withNick(undefined)
      .withName('')
      .withBy('salary', n => n + 1),
  ).toEqualTypeOf<Employee>()
  // @ts-expect-error not a number
  ada.withSalary('1')
  // @ts-expect-error no such prop
  ada.with({ age: 1 })
  // @ts-expect-error not a string
  ada.withBy('name', name => name.length)
  // @ts-expect-error a required prop
  ada.withName(undefined)
})

test('a codec nests', () => {
  class Team extends Value(t.type({ lead: Employee.codec })) {}
  expectTypeOf(new Team({ lead: ada }).lead.withSalary(1).name).toBeString()
  expectTypeOf(new Team({ lead: ada }).toJSON().lead.since).toBeString()
})
