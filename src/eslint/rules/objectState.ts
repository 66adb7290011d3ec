/** Decides whether a property can differ between two objects of a class. */
import {
  is,
  isStatic,
  nameOf,
  type Node,
  type NodeOf,
  nodesIn,
  nodesSharingThis,
  type Source,
  withWrappers,
} from '../syntax.js'

type ClassBody = NodeOf<'ClassBody'>

/** Returns `false` when in doubt: for a property that may be inherited, or may be a constant of the class. */
export const isObjectState = (source: Source, name: string, body: ClassBody): boolean =>
  name !== 'constructor' && isOwnProperty(source, name, body) && !mayBeConstant(source, name, body)

/** Whether the property cannot be an inherited getter: the class has no parent, or defines it itself. */
function isOwnProperty(source: Source, name: string, { body, parent }: ClassBody): boolean {
  if (!parent.superClass || body.some(it => !isStatic(it) && nameOf(it) === name)) return true
  const constructors = body
    .filter(it => is(it, 'MethodDefinition'))
    .filter(it => it.kind === 'constructor')
  return constructors.some(({ value }) => {
    const statements = value.body ? nodesSharingThis(source, value.body) : []
    return [...value.params, ...statements].some(it => propertySetBy(it) === name)
  })
}

function propertySetBy(node: Node): string | undefined {
  if (is(node, 'TSParameterProperty')) {
    const target = is(node.parameter, 'AssignmentPattern') ? node.parameter.left : node.parameter
    return is(target, 'Identifier') ? target.name : undefined
  }
  if (!is(node, 'AssignmentExpression') || !is(node.left, 'MemberExpression')) return undefined
  return is(node.left.object, 'ThisExpression') ? nameOf(node.left) : undefined
}

/** A property may be a constant if the class sets it just once, without using the constructor's variables. */
function mayBeConstant(source: Source, name: string, body: ClassBody): boolean {
  const declaration = body.body
    .filter(it => is(it, 'PropertyDefinition', 'AccessorProperty'))
    .find(it => !it.static && nameOf(it) === name)
  if (is(declaration?.typeAnnotation?.typeAnnotation, 'TSLiteralType')) return true
  const [write, another] = nodesIn(source, body, () => false)
    .filter(it => is(it, 'MemberExpression') && nameOf(it) === name)
    .flatMap(writeTo)
  if (!write) return Boolean(declaration?.value ?? declaration?.declare)
  return !another && !declaration?.value && isFixedInConstructor(source, write)
}

/** Returns the assignment, `++` or `--` that changes this property, if there is one. */
function writeTo(property: Node): Node[] {
  const target = withWrappers(property)
  const { parent } = target
  const isWrite =
    is(parent, 'UpdateExpression') || (is(parent, 'AssignmentExpression') && parent.left === target)
  return isWrite ? [parent] : []
}

/** Whether a write is an unconditional statement of the constructor that uses none of its variables. */
function isFixedInConstructor(source: Source, write: Node): boolean {
  const statement = write.parent
  const method = statement?.parent?.parent?.parent
  if (
    !is(statement, 'ExpressionStatement') ||
    !is(method, 'MethodDefinition') ||
    method.kind !== 'constructor'
  )
    return false
  const inside = new Set(nodesIn(source, write, () => false))
  const references = source.getScope(statement).variables.flatMap(it => it.references)
  return !references.some(it => inside.has(it.identifier))
}
