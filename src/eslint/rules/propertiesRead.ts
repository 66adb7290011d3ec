/** Finds the properties of an object that an accessor reads. Only the first step of a path counts. */
import {
  type InlineFunction,
  is,
  isInlineFunction,
  isStatic,
  memberReadFrom,
  nameOf,
  type Node,
  type NodeOf,
  nodesSharingThis,
  parametersOf,
  readsOf,
  type Source,
  unwrap,
  withWrappers,
} from '../syntax.js'

type ClassBody = NodeOf<'ClassBody'>

/**
 * Returns the data properties that an accessor reads from an object of this class, through its
 * parameter or `this`. An entry is `undefined` for a read that cannot be followed, such as most method
 * calls.
 */
export function propertiesRead(
  source: Source,
  accessor: InlineFunction,
  body: ClassBody,
): (string | undefined)[] {
  const [parameter] = parametersOf(accessor)
  const objects: Node[] = nodesSharingThis(source, accessor.body).filter(it =>
    is(it, 'ThisExpression', 'Super'),
  )
  if (is(parameter, 'Identifier')) objects.push(...readsOf(source, accessor, parameter))
  else if (parameter && !is(parameter, 'ObjectPattern')) return [undefined]
  const destructured = is(parameter, 'ObjectPattern') ? parameter.properties : []
  return [...destructured, ...objects.map(memberReadFrom)].map(it => it && propertyBehind(it, body))
}

/** Returns the data property that is read. It follows a getter or method that only returns `this.x`. */
function propertyBehind(read: Node, body: ClassBody): string | undefined {
  const name = nameOf(read)
  const member = body.body.find(
    it =>
      !isStatic(it) && nameOf(it) === name && !(is(it, 'MethodDefinition') && it.kind === 'set'),
  )
  if (!member || !mayRunCode(member)) return isCalled(read) ? undefined : name
  const returned = is(member, 'MethodDefinition') ? onlyResultOf(member.value) : undefined
  if (!is(returned, 'MemberExpression') || !is(returned.object, 'ThisExpression')) return undefined
  const target = nameOf(returned)
  return body.body.some(it => mayRunCode(it) && nameOf(it) === target) ? undefined : target
}

const mayRunCode = (member: Node): boolean =>
  is(member, 'MethodDefinition', 'TSAbstractMethodDefinition', 'TSAbstractPropertyDefinition') ||
  (is(member, 'PropertyDefinition') && isInlineFunction(member.value))

function isCalled(read: Node): boolean {
  const callee = withWrappers(read)
  return is(callee.parent, 'CallExpression') && callee.parent.callee === callee
}

function onlyResultOf({ body }: NodeOf<'MethodDefinition'>['value']): Node | undefined {
  const [statement] = body?.body ?? []
  return is(statement, 'ReturnStatement') && statement.argument
    ? unwrap(statement.argument)
    : undefined
}
