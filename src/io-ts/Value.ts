import type * as t from 'io-ts'
import type { ValueOptions } from '../api/value/options.js'
import { baseClass } from './baseClass.js'
import { Model } from './Model.js'
import type { ValueClass } from './types.js'

/**
 * Returns a base class for a frozen case class with the props of a codec. It has a validating
 * constructor, `of`, `decode`, `codec`, `toJSON`, and a `withX` method for each prop `x`.
 *
 * @example
 * import { Value } from 'eqby/io-ts'
 * import * as t from 'io-ts'
 *
 * class Employee extends Value(t.type({ name: t.string, salary: t.number })) {}
 * Employee.of({ name: 'Ada', salary: 2000 }).withSalary(3000).salary // => 3000
 */
export function Value<P extends object, O, I>(
  codec: t.Type<P, O, I>,
  options: ValueOptions<NoInfer<P>> = {},
): ValueClass<P, O, I, Readonly<P>> {
  const model = new Model('Value', codec, options)
  return baseClass('Value', model, (self, props) =>
    Object.freeze(Object.assign(self, props)),
  ) as ValueClass<P, O, I, Readonly<P>>
}
