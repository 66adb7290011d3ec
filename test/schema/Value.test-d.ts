import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { type } from 'arktype'
import { ignoreCase } from 'eqby'
import * as IoTs from 'eqby/io-ts'
import { type Issue, type StandardProps, Value } from 'eqby/schema'
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const schema = z.object({
  user: z.string(),
  age: z.number().default(0),
  nick: z.string().optional(),
})
class Login extends Value(schema, {
  fields: { nick: { using: ignoreCase, show: text => text.trim() } },
}) {
  greet() {
    return this.with({ nick: 'a' }).withBy('age', n => n + 1).user
  }
}

test('it takes the input type, and has the output type', () => {
  const ada = Login.of({ user: 'ada' })
  expectTypeOf(ada).toEqualTypeOf<Login>()
  expectTypeOf(ada.age).toEqualTypeOf<number>()
  expectTypeOf(ada.with({ age: 1 })).toEqualTypeOf<Login>()
  expectTypeOf(Login.decode(1)).toEqualTypeOf<Either<readonly Issue[], Login>>()
  // @ts-expect-error no user
  new Login({})
  // @ts-expect-error frozen
  ada.age = 1
  // @ts-expect-error an unknown prop
  ada.with({ aeg: 1 })
  // @ts-expect-error an unknown prop
  Value(schema, { fields: { pni: { show: false } } })
  // @ts-expect-error for strings
  Value(schema, { fields: { age: { using: ignoreCase } } })
  // @ts-expect-error no object
  Value(z.string())
})

test('with compiles only if the output fits the input', () => {
  class Sized extends Value(z.object({ a: z.string(), size: z.string().transform(Number) })) {}
  const it = Sized.of({ a: '', size: '1' })
  // @ts-expect-error a number is no string
  it.with({ a: 'b' })
  // @ts-expect-error the same
  it.withBy('a', a => a)
})

test('other libraries', () => {
  expectTypeOf(Value(v.object({ a: v.date() })).of({ a: new Date() }).a).toEqualTypeOf<Date>()
  expectTypeOf(
    Value(type({ a: 'number' }))
      .of({ a: 1 })
      .with({ a: 2 }).a,
  ).toEqualTypeOf<number>()
})

test('a class is a Standard Schema', () => {
  class Tag extends IoTs.Value(t.type({ label: t.string })) {}
  expectTypeOf(Tag).toExtend<StandardSchemaV1>()
  expectTypeOf<StandardSchemaV1.InferInput<typeof Login>>().toEqualTypeOf<z.input<typeof schema>>()
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Login>['age']>().toEqualTypeOf<number>()
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Tag>['label']>().toEqualTypeOf<string>()
})

test('a subclass may redeclare its Standard Schema, with or without a JSON Schema', () => {
  type Input = z.input<typeof schema>
  class Named extends Value(schema) {
    declare static readonly '~standard': StandardProps<Input, Named>
  }
  class Described extends Value(schema) {
    declare static readonly '~standard': StandardProps<Input, Described> & { jsonSchema: object }
  }
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Named>>().toEqualTypeOf<Named>()
  expectTypeOf(Described).toExtend<StandardJSONSchemaV1>()
})
