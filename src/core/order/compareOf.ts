import { shapeOf } from '../shape/Shape.js'
import { type Comparer, type Instance, sign } from '../typeclass/instances.js'
import { type OrderStep, walkedCompare } from '../walk/order.js'

const callForeignCompare: OrderStep<Instance> = (a, b, instance) => sign(instance.compare!(a, b))

/** The order of an instance. A foreign one is called as a method, and protected against cycles. */
export const compareOf = (instance: Instance): Comparer =>
  shapeOf(instance) ? instance.compare! : walkedCompare(() => callForeignCompare, instance)
