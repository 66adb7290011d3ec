/** Finds a `this` that was meant to be the parameter, as in `isEqual(this, other, a => a.x * this.y)`. */
import type { Call } from '../calls.js'
import {
  type InlineFunction,
  is,
  memberAround,
  nameOf,
  type Node,
  type NodeOf,
  resultsOf,
  type Source,
  unwrap,
} from '../syntax.js'
import { isObjectState } from './objectState.js'
import { comparedIn, overrideIn } from './overrides.js'

/**
 * Splits a sum, product, array or template literal into its terms. A term that is the same for both
 * objects serves no purpose there. Elsewhere it can be a setting, as in `a.x % this.modulus`.
 */
function termsOf(expression: Node): Node[] {
  const node = unwrap(expression)
  if (is(node, 'ArrayExpression')) return node.elements.flatMap(it => (it ? termsOf(it) : []))
  if (is(node, 'TemplateLiteral')) return node.expressions.flatMap(termsOf)
  const isArithmetic = is(node, 'BinaryExpression') && ['+', '-', '*', '/'].includes(node.operator)
  return isArithmetic ? [node.left, node.right].flatMap(termsOf) : [node]
}

/** Returns a term `this.y` of an accessor in `equals`, if `y` varies and nothing else compares it. */
export function strayThisIn(
  source: Source,
  accessor: InlineFunction,
  call: Call,
): NodeOf<'MemberExpression'> | undefined {
  if (call.name !== 'isEqual' || !is(accessor, 'ArrowFunctionExpression')) return undefined
  const body = memberAround(call.node)?.parent
  if (!is(body, 'ClassBody')) return undefined
  if (overrideIn(source, body, 'equals', 'isEqual')?.call.node !== call.node) return undefined
  const compared = comparedIn(source, body) ?? []
  // `compared` includes the read through `this`, so a single entry means that there is no other read.
  const isLeftOut = (name: string | undefined): boolean =>
    name !== undefined &&
    compared.filter(it => it === name).length === 1 &&
    isObjectState(source, name, body)
  return resultsOf(source, accessor)
    .flatMap(termsOf)
    .filter(it => is(it, 'MemberExpression'))
    .find(it => is(it.object, 'ThisExpression') && isLeftOut(nameOf(it)))
}
