import type * as t from 'io-ts'
import type { Props } from '../core/internal/objects.js'
import type { ValueOptions } from '../api/value/options.js'
import type { Constructor } from '../api/value/valueClass.js'
import { baseClass } from './baseClass.js'
import { Model } from './Model.js'
import type { ValueClass } from './types.js'

/**
 * The props are kept under this symbol, not in a private field, so that they work behind a reactive
 * proxy.
 */
const PROPS = Symbol('props')

interface Holder {
  [PROPS]: Props
}

/**
 * Like `Value`, but the props can be assigned. An assignment that does not fit the codec throws, and
 * changes nothing.
 *
 * @example
 * import { Data } from 'eqby/io-ts'
 * import * as t from 'io-ts'
 *
 * class Counter extends Data(t.type({ count: t.number })) {}
 * const counter = Counter.of({ count: 0 })
 * counter.count += 1
 * counter.count // => 1
 */
export function Data<P extends object, O, I>(
  codec: t.Type<P, O, I>,
  options: Omit<ValueOptions<NoInfer<P>>, 'cacheHash'> = {},
): ValueClass<P, O, I, P> {
  const model = new Model('Data', codec, options)
  if (model.options.cacheHash) {
    throw new TypeError('Data: option "cacheHash" is for objects that never change. Use Value.')
  }
  const accessorOf = (name: string): PropertyDescriptor & ThisType<Holder> => ({
    enumerable: true,
    get() {
      return this[PROPS][name]
    },
    set(value: unknown) {
      const props = { ...this[PROPS], [name]: value }
      model.check(this.constructor as Constructor, props)
      this[PROPS] = props
    },
  })
  const accessors = Object.fromEntries(model.names.map(name => [name, accessorOf(name)]))
  return baseClass('Data', model, (self, props) =>
    Object.defineProperties(self, { ...accessors, [PROPS]: { value: props, writable: true } }),
  ) as ValueClass<P, O, I, P>
}
