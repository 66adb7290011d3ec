/** The types of `Value` and `Data` classes. A user's declaration files refer to them by name. */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type * as t from 'io-ts'
import type { CaseClass } from '../api/class/caseClass.js'
import type { StandardProps } from '../api/value/standard.js'

/**
 * The methods of a `Value` or `Data` object with the props `P`, encoded as `O`.
 *
 * @example
 * import type { ValueMethods } from 'eqby/io-ts'
 *
 * const raise = (e: ValueMethods<{ pay: number }, unknown>) => e.withBy('pay', n => n + 1)
 */
export interface ValueMethods<P, O> extends CaseClass {
  /** Returns a validated copy with these props, or the same object if none of them changes. */
  with<Self>(this: Self, changes: Partial<P>): Self
  /** Like `with`, but computes one prop's new value from its old one. */
  withBy<Self, K extends keyof P>(this: Self, name: K, change: (value: P[K]) => P[K]): Self
  toJSON(): O
}

/**
 * A `withX` method for each prop `x`.
 *
 * @example
 * import type { Withers } from 'eqby/io-ts'
 *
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
 * import { Value, type ValueCodec } from 'eqby/io-ts'
 * import * as t from 'io-ts'
 *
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
 * The class that `Value` or `Data` returns. Its objects have the props `Shown`: `Readonly<P>` for
 * `Value`, and `P` for `Data`.
 *
 * @example
 * import { Value, type ValueClass } from 'eqby/io-ts'
 * import * as t from 'io-ts'
 *
 * type Props = { name: string }
 * const Named: ValueClass<Props, Props, unknown, Readonly<Props>> = Value(t.type({ name: t.string }))
 * class Employee extends Named {}
 */
export interface ValueClass<P, O, I, Shown> extends StandardSchemaV1<
  O,
  Shown & ValueMethods<P, O> & Withers<P>
> {
  new (props: P): Shown & ValueMethods<P, O> & Withers<P>
  readonly '~standard': StandardProps<O, Shown & ValueMethods<P, O> & Withers<P>>
  /** The constructor as a function. It can be passed as a callback, as in `rows.map(Employee.of)`. */
  readonly of: {
    <Self>(this: new (props: P) => Self, props: P): Self
    (props: P): Shown & ValueMethods<P, O> & Withers<P>
  }
  /** Decodes input to an object of this class. It can be passed as a callback. */
  readonly decode: {
    <Self>(this: new (props: P) => Self, input: I): t.Validation<Self>
    (input: I): t.Validation<Shown & ValueMethods<P, O> & Withers<P>>
  }
  /**
   * The codec of the class, for use inside other codecs. Read from a subclass, it decodes to that
   * subclass.
   */
  readonly codec: ValueCodec<Shown & ValueMethods<P, O> & Withers<P>, O, I>
}
