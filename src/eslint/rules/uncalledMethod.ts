/** Finds a method that an accessor returns without calling it. This needs type information. */
import {
  type InlineFunction,
  is,
  type Node,
  nodesSharingThis,
  parametersOf,
  readsOf,
  resultsOf,
  type Source,
  unwrap,
} from '../syntax.js'
import { isMethod, isPrimitive } from '../types.js'

/**
 * Splits a result into the items of an array and the sides of `??`. A side counts only if the other
 * one is a primitive, because `p.onPick ?? p.defaultPick` returns a function on purpose.
 */
function partsOf(source: Source, expression: Node): Node[] {
  const node = unwrap(expression)
  if (is(node, 'ArrayExpression'))
    return node.elements.flatMap(it => (it ? partsOf(source, it) : []))
  if (!is(node, 'LogicalExpression') || node.operator !== '??') return [node]
  if (isPrimitive(source, node.right)) return partsOf(source, node.left)
  return isPrimitive(source, node.left) ? partsOf(source, node.right) : []
}

export function uncalledMethodIn(source: Source, accessor: InlineFunction): Node | undefined {
  const results = resultsOf(source, accessor).map(unwrap)
  const reads = parametersOf(accessor).flatMap(it => readsOf(source, accessor, it))
  // A part that does not come from the parameter, such as `Math.abs`, may be a constant tag.
  const parts = results
    .flatMap(it => partsOf(source, it))
    .filter(part => nodesSharingThis(source, part).some(it => reads.includes(it)))
  return [...results, ...parts].find(it => isMethod(source, it))
}
