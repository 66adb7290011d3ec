import type { TSESLint } from '@typescript-eslint/utils'
import { exportNameOf } from '../imports.js'
import {
  is,
  isInlineFunction,
  isStatic,
  nameOf,
  type Node,
  type NodeOf,
  nodesSharingThis,
  type Source,
  withWrappers,
} from '../syntax.js'

const messages = {
  undeclared:
    'An undeclared CaseClass cannot see `{{name}}`, so objects that differ only there are equal, or cannot be compared at all. Declare the fields that count: static { caseClass(this, it => it.{{name}}, …) }.',
}

type Class = NodeOf<'ClassDeclaration' | 'ClassExpression'>

/**
 * An auto-accessor (`accessor cents = 0`) keeps its value in a `#private` field too. A field that
 * holds a function is a bound method, not state.
 */
const isPrivateState = (
  member: Node,
): member is NodeOf<'PropertyDefinition' | 'AccessorProperty'> =>
  is(member, 'PropertyDefinition', 'AccessorProperty') &&
  (is(member.key, 'PrivateIdentifier') || is(member, 'AccessorProperty')) &&
  nameOf(member) !== undefined &&
  !member.declare &&
  !member.static &&
  !isInlineFunction(member.value)

/** The class expression itself, each use of the class's name, and `this` in its static members. */
function mentionsOf(source: Source, node: Class): Node[] {
  const declarations = is(node.parent, 'VariableDeclarator') ? [node, node.parent] : [node]
  const names = declarations
    .flatMap(it => source.getDeclaredVariables(it))
    .flatMap(variable => variable.references.map(it => it.identifier))
  const selves = node.body.body
    .filter(isStatic)
    .flatMap(it =>
      nodesSharingThis(source, is(it, 'MethodDefinition') ? (it.value.body ?? it) : it),
    )
    .filter(it => is(it, 'ThisExpression'))
  return [node, ...names, ...selves]
}

function isFirstArgument(node: Node): boolean {
  const argument = withWrappers(node)
  return is(argument.parent, 'CallExpression') && argument.parent.arguments[0] === argument
}

/** Any decorator, and any function that is given the class, could be a wrapper of `caseClass`. */
const mayBeDeclared = (source: Source, node: Class): boolean =>
  // ESLint's own parser leaves `decorators` out.
  Boolean(node.decorators?.length) || mentionsOf(source, node).some(isFirstArgument)

const hasOwnEquals = ({ body }: Class): boolean =>
  body.body.some(it => !isStatic(it) && nameOf(it) === 'equals')

export const declarePrivateState: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require a `CaseClass` with `#private` fields to declare its fields' },
    schema: [],
    messages,
  },
  create: context => ({
    ClassBody({ body, parent: node }) {
      const source = context.sourceCode
      const state = body.find(isPrivateState)
      if (!state || !node.superClass || exportNameOf(source, node.superClass) !== 'CaseClass')
        return
      // The subclasses of an abstract class may declare its state, through getters.
      if (node.abstract || hasOwnEquals(node) || mayBeDeclared(source, node)) return
      context.report({ node: state.key, messageId: 'undeclared', data: { name: nameOf(state) } })
    },
  }),
}
