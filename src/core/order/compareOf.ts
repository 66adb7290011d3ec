import { shapeOf } from '../shape/Shape.js'
import { type Comparer, type Instance, sign } from '../typeclass/instances.js'
import { type OrderStep, walkedCompare } from '../walk/order.js'

const callForeignCompare: OrderStep<Instance> = (a, b, instance) => sign(instance.compare!(a, b))

/**
 * The order of an instance. If eqby did not make the instance, its `compare` is called as a method,
 * and protected against cycles.
 */
export const compareOf = (instance: Instance): Comparer =>
  shapeOf(instance) ? instance.compare! : walkedCompare(() => callForeignCompare, instance)
