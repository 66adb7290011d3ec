import type { TSESLint } from '@typescript-eslint/utils'
import { type Call, callOf, makesField, outermostCall } from '../calls.js'
import { exportNameOf } from '../imports.js'
import {
  type InlineFunction,
  is,
  isInlineFunction,
  isWrapper,
  nameOf,
  type Node,
  parametersOf,
  readsOf,
  type Source,
} from '../syntax.js'
import { isAny } from '../types.js'

const messages = {
  untyped:
    'Nothing names the type of this parameter, so it is `any`. A misspelled property would compile, be undefined for every value, and make different values equal. Name the type, as in {{example}}.',
}

const BUILDER_OPTIONS: readonly (string | undefined)[] = ['name', 'style', 'cacheHash']

/**
 * Returns the accessors of a call, including those inside `field` and `desc`. Returns `undefined` if
 * the call may name the type with a type argument, an annotation, or an argument such as an instance.
 */
function untypedAccessorsOf(source: Source, call: Call): InlineFunction[] | undefined {
  if (call.node.typeArguments) return undefined
  const lists = call.fields.map(node => untypedAccessorsIn(source, node))
  return lists.every(list => list !== undefined) ? lists.flat() : undefined
}

function untypedAccessorsIn(source: Source, node: Node): InlineFunction[] | undefined {
  if (isInlineFunction(node)) return parametersOf(node).some(isAnnotated) ? undefined : [node]
  if (is(node, 'ObjectExpression')) {
    return node.properties.every(it => BUILDER_OPTIONS.includes(nameOf(it))) ? [] : undefined
  }
  const inner = callOf(source, node)
  if (inner) return makesField(inner) ? untypedAccessorsOf(source, inner) : undefined
  const isAllFields =
    is(node, 'CallExpression') && exportNameOf(source, node.callee) === 'allFields'
  return isAllFields && !node.typeArguments ? [] : undefined
}

const isAnnotated = (node: Node): boolean =>
  is(node, 'AssignmentPattern') || ('typeAnnotation' in node && Boolean(node.typeAnnotation))

/** Whether the surrounding code supplies a type for an expression, judging by the syntax alone. */
function contextOf(node: Node): 'annotated' | 'none' | 'unknown' {
  const parent = node.parent!
  if (is(parent, 'VariableDeclarator')) return isAnnotated(parent.id) ? 'annotated' : 'none'
  if (is(parent, 'PropertyDefinition')) return isAnnotated(parent) ? 'annotated' : 'none'
  if (is(parent, 'ExportDefaultDeclaration', 'ExpressionStatement', 'MemberExpression'))
    return 'none'
  if (is(parent, 'ArrayExpression', 'ObjectExpression', 'Property', 'ConditionalExpression')) {
    return contextOf(parent)
  }
  if (isWrapper(parent)) return isAnnotated(parent) ? 'annotated' : contextOf(parent)
  if (is(parent, 'CallExpression', 'NewExpression') && parent.typeArguments) return 'annotated'
  const isResult = is(parent, 'ReturnStatement', 'ArrowFunctionExpression')
  return isResult && hasReturnType(parent) ? 'annotated' : 'unknown'
}

function hasReturnType(node: Node | undefined): boolean {
  if (!node) return false
  const isFunction = isInlineFunction(node) || is(node, 'FunctionDeclaration')
  return isFunction ? Boolean(node.returnType) : hasReturnType(node.parent)
}

function exampleFor(source: Source, call: Call): string {
  const takesTypeArgument =
    !makesField(call) && !['keyedBy', 'groupBy()', 'contramap'].includes(call.name)
  return takesTypeArgument ? `${source.getText(call.node.callee)}<User>(…)` : '(user: User) => …'
}

export const nameTheType: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: 'suggestion',
    docs: { description: "Require a type for an accessor's parameter" },
    schema: [],
    messages,
  },
  create(context) {
    const source = context.sourceCode
    if (!/\.[cm]?tsx?$/.test(context.filename)) return {}
    return {
      CallExpression(node) {
        const call = callOf(source, node)
        // All fields in a list have the same parameter type, so the list is reported once.
        if (!call || outermostCall(source, call) !== call) return
        // An override or `caseClass` gets the type from its first argument.
        if (call.subjects.length > 0) return
        const surroundings = contextOf(node)
        if (surroundings === 'annotated') return
        // `keyedBy` can get the type from its second argument.
        const isCertain = surroundings === 'none' && call.name !== 'keyedBy'
        const parameter = untypedAccessorsOf(source, call)
          ?.flatMap(accessor => {
            const [first] = parametersOf(accessor)
            return first && readsOf(source, accessor, first).length > 0 ? [first] : []
          })
          .find(it => isCertain || isAny(source, it))
        if (!parameter) return
        context.report({
          node: parameter,
          messageId: 'untyped',
          data: { example: exampleFor(source, call) },
        })
      },
    }
  },
}
