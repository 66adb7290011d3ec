import { check, FUNCTION } from '../typeclass/check.js'
import type { AnyInstance, Having, Instance, ValueOf } from '../typeclass/instances.js'
import { combine, guarded, type Operations, operationsOf } from './combine.js'

/**
 * An instance that is looked up on first use, for types that contain themselves. It ends on cycles.
 *
 * @example
 * const tree: Derived<Tree> = derive(t => t.value, field(t => t.children, { using: arrayOf(lazy(() => tree)) }))
 */
export function lazy<I extends AnyInstance>(define: () => I): Having<keyof I, ValueOf<I>> {
  check('lazy', 'the argument', define, FUNCTION)
  let target: Instance | undefined
  let operations: Operations | undefined
  const force = (): Instance => (target ??= define() as unknown as Instance)
  const all = guarded(() => (operations ??= operationsOf('lazy', force(), "its function's result")))
  // The abilities are not known yet, so it has all four. One that the target lacks refuses.
  return combine([], all, { kind: 'choice', caseOf: () => 0, resolve: a => [force(), a] })
}
