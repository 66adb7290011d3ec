/** The types of `Value` and `Data` classes. A user's declaration files refer to them by name. */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type * as t from 'io-ts'
import type { CaseClass } from '../api/class/caseClass.js'
import type { StandardProps } from '../api/value/standard.js'

/**
 * The methods of a `Value` or `Data` object with the props `P`, encoded as `O`.
 *
 * @example
 * const raise = <E extends ValueMethods<{ salary: number }, unknown>>(e: E) => e.withBy('salary', n => n + 1)
 */
export interface ValueMethods<P, O> extends CaseClass {
  /** A checked copy with these props, or the same object if none of them changes. */
  with<Self>(this: Self, changes: Partial<P>): Self
  /** As `with`, for one prop whose new value follows from the old. */
  withBy<Self, K extends keyof P>(this: Self, name: K, change: (value: P[K]) => P[K]): Self
  toJSON(): O
}

/**
 * A `withX` method for each prop `x`.
 *
 * @example
 * const paid = (e: Withers<{ salary: number }>) => e.withSalary(2000)
 */
export type Withers<P> = {
  readonly [K in keyof P & string as `with${Capitalize<K>}`]-?: <Self>(
    this: Self,
    value: P[K],
  ) => Self
}

/**
 * A `t.Type` whose encoders are declared as methods, so that a subclass may declare a narrower one.
 *
 * @example
 * class Manager extends Value(t.type({ name: t.string })) {
 *   declare static readonly codec: ValueCodec<Manager, { name: string }>
 * }
 */
export interface ValueCodec<A, O, I = unknown> extends Omit<
  t.Type<A, O, I>,
  'encode' | 'asEncoder'
> {
  encode(value: A): O
  asEncoder(): { encode(value: A): O }
}

/**
 * The class that `Value` or `Data` gives, whose objects have the props `Shown`.
 *
 * @example
 * class Employee extends Value(t.type({ name: t.string })) {}
 */
export interface ValueClass<P, O, I, Shown> extends StandardSchemaV1<
  O,
  Shown & ValueMethods<P, O> & Withers<P>
> {
  new (props: P): Shown & ValueMethods<P, O> & Withers<P>
  readonly '~standard': StandardProps<O, Shown & ValueMethods<P, O> & Withers<P>>
  /** The constructor as a function. It works detached, as in `rows.map(Employee.of)`. */
  readonly of: {
    <Self>(this: new (props: P) => Self, props: P): Self
    (props: P): Shown & ValueMethods<P, O> & Withers<P>
  }
  /** Decodes input to an object of this class. It works detached. */
  readonly decode: {
    <Self>(this: new (props: P) => Self, input: I): t.Validation<Self>
    (input: I): t.Validation<Shown & ValueMethods<P, O> & Withers<P>>
  }
  /** For use inside other codecs. It decodes to objects of the class that it is read from. */
  readonly codec: ValueCodec<Shown & ValueMethods<P, O> & Withers<P>, O, I>
}
