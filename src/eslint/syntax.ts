/** General helpers for the syntax tree. They know nothing about eqby. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'

/** Selects a node type by a string, because using the enum of node types would need a run-time import. */
export type NodeOf<Type extends `${TSESTree.AST_NODE_TYPES}`> = Extract<Node, { type: Type }>
export type Node = TSESTree.Node
export type Source = Readonly<TSESLint.SourceCode>
export type InlineFunction = NodeOf<'ArrowFunctionExpression' | 'FunctionExpression'>

export function is<Type extends `${TSESTree.AST_NODE_TYPES}`>(
  node: Node | null | undefined,
  ...types: Type[]
): node is NodeOf<Type> {
  return types.some(type => type === (node?.type as string | undefined))
}

export const isInlineFunction = (node: Node | null | undefined): node is InlineFunction =>
  is(node, 'ArrowFunctionExpression', 'FunctionExpression')

/** Whether the node only wraps an expression, as `x!`, `x as T` and the whole of `x?.y` do. */
export const isWrapper = (node: Node | undefined): node is Node & { expression: Node } =>
  is(
    node,
    'ChainExpression',
    'TSAsExpression',
    'TSInstantiationExpression',
    'TSNonNullExpression',
    'TSSatisfiesExpression',
    'TSTypeAssertion',
  )

export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node)

/** Returns the outermost wrapper around the node, or the node itself if it has none. */
export const withWrappers = (node: Node): Node =>
  isWrapper(node.parent) ? withWrappers(node.parent) : node

/** Returns the name of a key or of an accessed property, unless it is computed at run time. */
export function nameOf(node: Node): string | undefined {
  if (!('computed' in node)) return undefined
  const key = is(node, 'MemberExpression') ? node.property : 'key' in node ? node.key : undefined
  if (is(key, 'PrivateIdentifier')) return `#${key.name}`
  if (is(key, 'Literal')) return String(key.value)
  return is(key, 'Identifier') && !node.computed ? key.name : undefined
}

/** Returns the expression that reads a property from this node: for the `a` in `a.b`, the `a.b`. */
export function memberReadFrom(node: Node): NodeOf<'MemberExpression'> | undefined {
  const object = withWrappers(node)
  const { parent } = object
  return is(parent, 'MemberExpression') && parent.object === object ? parent : undefined
}

/** Returns the node and its descendants. It does not look inside a node for which `stopsAt` is true. */
export function nodesIn(source: Source, node: Node, stopsAt: (node: Node) => boolean): Node[] {
  if (stopsAt(node)) return [node]
  const children = (source.visitorKeys[node.type] ?? []).flatMap(
    key => Reflect.get(node, key) as Node | (Node | null)[] | null | undefined,
  )
  return [node, ...children.flatMap(child => (child ? nodesIn(source, child, stopsAt) : []))]
}

const hasOwnThis = (node: Node): boolean =>
  is(node, 'FunctionExpression', 'FunctionDeclaration', 'ClassBody')

/** The nodes in a body that have the same `this` as the body itself. */
export const nodesSharingThis = (source: Source, body: Node): Node[] =>
  nodesIn(source, body, hasOwnThis)

/** The statements and expressions of a function, without those of the functions inside it. */
export const ownNodesOf = (source: Source, { body }: InlineFunction): Node[] =>
  nodesIn(source, body, node => hasOwnThis(node) || is(node, 'ArrowFunctionExpression'))

/** The expressions that a function returns. */
export function resultsOf(source: Source, fn: InlineFunction): Node[] {
  if (!is(fn.body, 'BlockStatement')) return [fn.body]
  return ownNodesOf(source, fn).flatMap(it => (is(it, 'ReturnStatement') && it.argument) || [])
}

/** TypeScript's `this: T` is written like a parameter, but is not one. */
export const parametersOf = (fn: InlineFunction): Node[] =>
  fn.params.filter(it => !(is(it, 'Identifier') && it.name === 'this'))

export function variableOf(
  source: Source,
  identifier: NodeOf<'Identifier'>,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(identifier)
  while (scope && !scope.set.has(identifier.name)) scope = scope.upper
  return scope?.set.get(identifier.name)
}

/** Returns each read of a parameter, or of a variable that is destructured from it. */
export function readsOf(source: Source, fn: InlineFunction, parameter: Node): Node[] {
  const isInParameter = ({ range }: Node): boolean =>
    range[0] >= parameter.range[0] && range[1] <= parameter.range[1]
  return source
    .getDeclaredVariables(fn)
    .filter(variable => variable.identifiers.some(isInParameter))
    .flatMap(variable => variable.references.filter(it => it.isRead()).map(it => it.identifier))
}

/** Returns the class member that binds `this` at a node, or `undefined` if something else binds it. */
export function memberAround(node: Node): TSESTree.ClassElement | undefined {
  const { parent } = node
  if (!parent) return undefined
  if (is(parent, 'ClassBody')) return node as TSESTree.ClassElement
  const isMemberValue = is(parent.parent, 'ClassBody')
  return hasOwnThis(node) && !isMemberValue ? undefined : memberAround(parent)
}

export const isStatic = (member: TSESTree.ClassElement): boolean =>
  is(member, 'StaticBlock') || member.static === true
