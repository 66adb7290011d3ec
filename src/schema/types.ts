/** The types of a `Value` class. A user's declaration files refer to them by name. */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Either } from 'fp-ts/lib/Either.js'
import type { CaseClass } from '../api/class/caseClass.js'
import type { StandardProps } from '../api/value/standard.js'

/**
 * One problem with an input, and the path to it.
 *
 * @example
 * import type { Issue } from 'eqby/schema'
 *
 * const issue: Issue = { path: ['tags', 0], message: 'Expected a string' }
 */
export interface Issue {
  readonly path: readonly PropertyKey[]
  readonly message: string
}

/**
 * The schema that `Value` takes. Your declaration files refer to this type, so they do not need the
 * package `@standard-schema/spec`.
 *
 * @example
 * import { type StandardSchema, Value } from 'eqby/schema'
 *
 * const classOf = <I, P extends object>(schema: StandardSchema<I, P>) => Value(schema)
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose this name
export interface StandardSchema<Input, Output> extends StandardSchemaV1<Input, Output> {}

type IfFits<P, I, Then> = [P] extends [I]
  ? Then
  : "a copy validates the props again, so the schema's output must fit its input"

/**
 * The methods of a `Value` object that has the props `P`, and is made from an input of type `I`.
 *
 * @example
 * import type { ValueMethods } from 'eqby/schema'
 *
 * const raise = (e: ValueMethods<{ pay: number }>) => e.withBy('pay', n => n + 1)
 */
export interface ValueMethods<P, I = P> extends CaseClass {
  /** Returns a validated copy with these props, or the same object if none of them changes. */
  with<Self>(this: Self, changes: IfFits<P, I, Partial<P>>): Self
  /** Like `with`, but computes one prop's new value from its old one. */
  withBy<Self, K extends keyof P>(
    this: Self,
    name: IfFits<P, I, K>,
    change: (value: P[K]) => P[K],
  ): Self
  toJSON(): P
}

type Made<P, I> = Readonly<P> & ValueMethods<P, I>

/**
 * The class that `Value` returns for a schema with the output `P` and the input `I`.
 *
 * @example
 * import { Value, type ValueClass } from 'eqby/schema'
 * import { z } from 'zod'
 *
 * const Named: ValueClass<{ name: string }> = Value(z.object({ name: z.string() }))
 * class Employee extends Named {}
 */
export interface ValueClass<P, I = P> extends StandardSchemaV1<I, Made<P, I>> {
  new (input: I): Made<P, I>
  readonly '~standard': StandardProps<I, Made<P, I>>
  /** The constructor as a function. It can be passed as a callback, as in `rows.map(Employee.of)`. */
  readonly of: {
    <Self>(this: new (input: I) => Self, input: I): Self
    (input: I): Made<P, I>
  }
  /** Returns an object of this class, or all issues with the input. It can be passed as a callback. */
  readonly decode: {
    <Self>(this: new (input: I) => Self, input: unknown): Either<readonly Issue[], Self>
    (input: unknown): Either<readonly Issue[], Made<P, I>>
  }
}
