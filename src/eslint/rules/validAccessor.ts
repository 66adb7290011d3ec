import type { TSESLint } from '@typescript-eslint/utils'
import { accessorsOf, type Call, callOf, optionOf, outermostCall } from '../calls.js'
import {
  type InlineFunction,
  is,
  nameOf,
  type Node,
  ownNodesOf,
  parametersOf,
  readsOf,
  resultsOf,
  type Source,
} from '../syntax.js'
import { readsInsteadOfParameter } from './ignoredParameter.js'
import { strayThisIn } from './strayThis.js'
import { uncalledMethodIn } from './uncalledMethod.js'

const messages = {
  returnsNothing:
    'This accessor returns nothing, so the field is undefined for every value, and different values are equal. Return the field.',
  ignoresParameter:
    'This accessor reads `{{read}}` instead of its parameter, so the field is the same for every value, and different values are equal. Read the field from the parameter.',
  strayThis:
    'This accessor reads `{{read}}` for both objects, so objects that differ only there are equal. Read it from the parameter.',
  async:
    'This accessor is async, so eqby gets a new promise instead of the field, and equal values are unequal. Remove `async`, and await the data before you compare it.',
  comparator:
    'This function takes two parameters like a comparator, but eqby calls an accessor with one value, so the second is undefined. Return the field to compare, or give a comparator in field(accessor, { using }).',
  uncalledMethod:
    'This accessor returns the method `{{name}}` without calling it. Every value has the same method, so different values are equal. Call it.',
  addReturn: 'Return this expression.',
  useParameter: 'Read from the parameter `{{name}}`.',
  removeAsync: 'Remove `async`.',
  callMethod: 'Call `{{name}}()`.',
}

type MessageId = keyof typeof messages
type Problem = TSESLint.ReportDescriptor<MessageId>
type Check = (source: Source, accessor: InlineFunction, call: Call) => Problem | undefined

const isAsync: Check = (source, accessor) => {
  if (!accessor.async) return undefined
  const awaits = source.getTokens(accessor.body).some(token => token.value === 'await')
  const [keyword, next] = source.getFirstTokens(accessor, 2)
  const fix: TSESLint.ReportFixFunction = fixer =>
    fixer.removeRange([keyword!.range[0], next!.range[0]])
  const suggest = awaits || accessor.returnType ? [] : [{ messageId: 'removeAsync' as const, fix }]
  return { node: accessor, messageId: 'async', suggest }
}

/** A second parameter does no harm if it is optional or unused. */
const isComparator: Check = (source, accessor) => {
  const [, second] = parametersOf(accessor)
  const isRequired = is(second, 'Identifier', 'ObjectPattern', 'ArrayPattern') && !second.optional
  if (!isRequired || readsOf(source, accessor, second).length === 0) return undefined
  return { node: accessor, messageId: 'comparator' }
}

const returnsNothing: Check = (source, accessor) => {
  const isVoid = (it: Node): boolean => is(it, 'UnaryExpression') && it.operator === 'void'
  // Compilers write `undefined` as `void 0`, which is a constant and not a forgotten result.
  const isDiscarded = (it: Node): boolean => isVoid(it) && source.getText(it) !== 'void 0'
  if (accessor.generator || !resultsOf(source, accessor).every(isDiscarded)) return undefined
  const last = is(accessor.body, 'BlockStatement') ? accessor.body.body.at(-1) : undefined
  // An accessor that ends by throwing is not a silent mistake.
  if (is(last, 'ThrowStatement')) return undefined
  const hasReturn = ownNodesOf(source, accessor).some(it => is(it, 'ReturnStatement'))
  const suggest: Problem['suggest'] =
    is(last, 'ExpressionStatement') && !hasReturn
      ? [{ messageId: 'addReturn', fix: fixer => fixer.insertTextBefore(last, 'return ') }]
      : []
  return { node: accessor, messageId: 'returnsNothing', suggest }
}

const ignoresParameter: Check = (source, accessor, call) => {
  const reads = readsInsteadOfParameter(source, accessor, outermostCall(source, call))
  if (reads.length === 0) return undefined
  const read = source.getText(reads[0])
  const isOneObject = reads.every(it => source.getText(it) === read)
  const suggest = isOneObject ? readFromParameter(source, accessor, reads) : []
  return { node: accessor, messageId: 'ignoresParameter', data: { read }, suggest }
}

const readsStrayThis: Check = (source, accessor, call) => {
  const read = strayThisIn(source, accessor, call)
  if (!read) return undefined
  const [parameter] = accessor.params
  const name = is(parameter, 'Identifier') ? parameter.name : undefined
  const suggest: Problem['suggest'] = name
    ? [
        {
          messageId: 'useParameter',
          data: { name },
          fix: fixer => fixer.replaceText(read.object, name),
        },
      ]
    : []
  return { node: read, messageId: 'strayThis', data: { read: source.getText(read) }, suggest }
}

function readFromParameter(
  source: Source,
  accessor: InlineFunction,
  reads: readonly Node[],
): TSESLint.ReportSuggestionArray<MessageId> {
  const [parameter] = accessor.params
  if (parameter && (!is(parameter, 'Identifier') || parameter.name === 'this')) return []
  const name = parameter?.name ?? 'it'
  const isTaken = source.getTokens(accessor.body).some(token => token.value === name)
  if (isTaken || reads.some(it => is(it, 'Super'))) return []
  const opening = source.getFirstToken(accessor, token => token.value === '(')!
  const fix: TSESLint.ReportFixFunction = fixer => [
    ...(parameter ? [] : [fixer.insertTextAfter(opening, name)]),
    ...reads.map(it => fixer.replaceText(it, name)),
  ]
  return [{ messageId: 'useParameter', data: { name }, fix }]
}

const returnsMethod: Check = (source, accessor, call) => {
  // The instance in `using` may be meant to compare functions.
  if (optionOf(call, 'using')) return undefined
  const method = uncalledMethodIn(source, accessor)
  if (!method) return undefined
  const data = { name: nameOf(method) ?? source.getText(method) }
  const fix: TSESLint.ReportFixFunction = fixer => fixer.insertTextAfter(method, '()')
  return {
    node: method,
    messageId: 'uncalledMethod',
    data,
    suggest: [{ messageId: 'callMethod', data, fix }],
  }
}

/** An accessor gets one report, from the first of these that finds a problem. */
const CHECKS = [
  isAsync,
  isComparator,
  returnsNothing,
  ignoresParameter,
  readsStrayThis,
  returnsMethod,
]

export const validAccessor: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an accessor to return a field of its parameter' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: context => ({
    CallExpression(node) {
      const call = callOf(context.sourceCode, node)
      if (!call) return
      for (const accessor of accessorsOf(call)) {
        const problem = CHECKS.map(check => check(context.sourceCode, accessor, call)).find(Boolean)
        if (problem) context.report(problem)
      }
    },
  }),
}
