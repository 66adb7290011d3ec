/**
 * Distinguishes an accessor that reads the wrong object from one that returns a constant tag on
 * purpose.
 */
import type { Call } from '../calls.js'
import { exportNameOf } from '../imports.js'
import {
  type InlineFunction,
  is,
  isStatic,
  memberAround,
  memberReadFrom,
  nameOf,
  type Node,
  type NodeOf,
  nodesSharingThis,
  parametersOf,
  readsOf,
  type Source,
  unwrap,
  variableOf,
} from '../syntax.js'

/** These functions call an accessor only on their first argument, so it may read that object directly. */
const ON_ONE_OBJECT = ['buildHashCode', 'buildToString']

/**
 * Returns the nodes where an accessor reads an object that was probably meant to be its parameter.
 * There are none if it uses its parameter. `call` is the call that lists the field.
 */
export function readsInsteadOfParameter(
  source: Source,
  accessor: InlineFunction,
  call: Call,
): Node[] {
  const nodes = nodesSharingThis(source, accessor.body)
  const parameters = parametersOf(accessor)
  const usesParameter =
    parameters.some(it => readsOf(source, accessor, it).length > 0) ||
    nodes.some(it => is(it, 'Identifier') && it.name === 'arguments')
  if (usesParameter) return []

  const subjects = call.subjects.map(it => source.getText(unwrap(it)))
  const isSubject = (node: Node): boolean =>
    subjects.includes(is(node, 'Super') ? 'this' : source.getText(node))
  if (ON_ONE_OBJECT.includes(call.name) && is(accessor, 'ArrowFunctionExpression')) {
    if (nodes.some(isSubject)) return []
  }

  // Someone who writes `e =>` means to use `e`. With `() =>` or `_ =>`, a constant is more likely.
  const namesParameter = is(parameters[0], 'Identifier') && !parameters[0].name.startsWith('_')
  return nodes.filter(node => {
    if (is(node, 'ThisExpression', 'Super')) return !isStaticRead(source, node)
    if (!is(node, 'Identifier') || !memberReadFrom(node)) return false
    if (isSubject(node)) return call.name !== 'caseClass'
    return namesParameter && isOuterValue(source, node, accessor)
  })
}

/** In a static member `this` is the class, and `this.name` or a static property can be a tag. */
function isStaticRead(source: Source, self: Node): boolean {
  const member = memberAround(self)
  if (!member || !isStatic(member)) return false
  const read = memberReadFrom(self)
  const name = read && nameOf(read)
  if (name === undefined || name === 'name') return true
  const { body, parent } = member.parent as NodeOf<'ClassBody'>
  const mayInherit = parent.superClass && exportNameOf(source, parent.superClass) !== 'CaseClass'
  return Boolean(mayInherit) || body.some(it => isStatic(it) && nameOf(it) === name)
}

/**
 * Whether the identifier is a variable or parameter from outside the accessor. Imports and capitalized
 * names, such as `Kind` or `TAGS`, do not count, because they usually hold constants.
 */
function isOuterValue(
  source: Source,
  node: NodeOf<'Identifier'>,
  accessor: InlineFunction,
): boolean {
  const declared = variableOf(source, node)?.defs[0]?.node
  if (!declared || is(declared.parent, 'ImportDeclaration')) return false
  const isInside = declared.range[0] >= accessor.range[0] && declared.range[1] <= accessor.range[1]
  return !isInside && /^\p{Ll}/u.test(node.name)
}
