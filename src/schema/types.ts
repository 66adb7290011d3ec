/** The types of a `Value` class. A user's declaration files refer to them by name. */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Either } from 'fp-ts/lib/Either.js'
import type { CaseClass } from '../api/class/caseClass.js'
import type { StandardProps } from '../api/value/standard.js'

/**
 * What is wrong with an input, and where.
 *
 * @example
 * const issue: Issue = { path: ['tags', 0], message: 'Expected a string' }
 */
export interface Issue {
  readonly path: readonly PropertyKey[]
  readonly message: string
}

/**
 * What `Value` takes. Your declaration files name this type, and so need no package of the standard's.
 *
 * @example
 * const classOf = <I, P extends object>(schema: StandardSchema<I, P>) => Value(schema)
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose this name
export interface StandardSchema<Input, Output> extends StandardSchemaV1<Input, Output> {}

type IfFits<P, I, Then> = [P] extends [I]
  ? Then
  : "a copy validates the props again, so the schema's output must fit its input"

/**
 * The methods of a `Value` object with the props `P`, which is made from an `I`.
 *
 * @example
 * const raise = (e: ValueMethods<{ pay: number }>) => e.withBy('pay', n => n + 1)
 */
export interface ValueMethods<P, I = P> extends CaseClass {
  /** A validated copy with these props, or the same object if none of them changes. */
  with<Self>(this: Self, changes: IfFits<P, I, Partial<P>>): Self
  /** As `with`, for one prop whose new value follows from the old. */
  withBy<Self, K extends keyof P>(
    this: Self,
    name: IfFits<P, I, K>,
    change: (value: P[K]) => P[K],
  ): Self
  toJSON(): P
}

type Made<P, I> = Readonly<P> & ValueMethods<P, I>

/**
 * The class that `Value` gives for a schema with the output `P` and the input `I`.
 *
 * @example
 * class Employee extends Value(z.object({ name: z.string() })) {}
 */
export interface ValueClass<P, I = P> extends StandardSchemaV1<I, Made<P, I>> {
  new (input: I): Made<P, I>
  readonly '~standard': StandardProps<I, Made<P, I>>
  /** The constructor as a function. It works detached, as in `rows.map(Employee.of)`. */
  readonly of: {
    <Self>(this: new (input: I) => Self, input: I): Self
    (input: I): Made<P, I>
  }
  /** An object of this class, or all that is wrong with the input. It works detached. */
  readonly decode: {
    <Self>(this: new (input: I) => Self, input: unknown): Either<readonly Issue[], Self>
    (input: unknown): Either<readonly Issue[], Made<P, I>>
  }
}
