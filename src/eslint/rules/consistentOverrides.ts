import type { TSESLint } from '@typescript-eslint/utils'
import { type Call, callOf, makesField, optionOf } from '../calls.js'
import {
  type InlineFunction,
  is,
  isInlineFunction,
  isStatic,
  nameOf,
  type Node,
  type NodeOf,
  nodesSharingThis,
  type Source,
  unwrap,
  withWrappers,
} from '../syntax.js'
import { isObjectState } from './objectState.js'
import { propertiesRead } from './propertiesRead.js'

const messages = {
  notCompared:
    '`hashCode` lists `{{name}}`, but `equals` does not. Equal objects then get different hashes, so a hash set or `uniq` keeps duplicates. Add the field to `isEqual`, or remove it here.',
  removeField: 'Remove this field from `buildHashCode`.',
}

type ClassBody = NodeOf<'ClassBody'>

interface Override {
  readonly call: Call
  /** The nodes of the method that lie outside the call. */
  readonly others: readonly Node[]
}

/** The method of this name, if it has exactly one call of `helper`, and that call is on `this`. */
function overrideIn(
  source: Source,
  { body }: ClassBody,
  method: string,
  helper: string,
): Override | undefined {
  const nodes = body
    .filter(it => !isStatic(it) && nameOf(it) === method)
    .flatMap(it => ('value' in it && isInlineFunction(it.value) ? it.value.body : []))
    .flatMap(it => nodesSharingThis(source, it))
  const [call, another] = nodes.map(it => callOf(source, it)).filter(it => it?.name === helper)
  const self = call?.subjects[0]
  if (!self || another || !is(unwrap(self), 'ThisExpression')) return undefined
  const inside = new Set(nodesSharingThis(source, call.node))
  return { call, others: nodes.filter(it => !inside.has(it)) }
}

/** Whether `equals` may also compare fields by other means. `this === other` compares none. */
const comparesMore = ({ others }: Override): boolean =>
  others.some(
    it =>
      is(it, 'Super') ||
      (is(it, 'ThisExpression') && !is(withWrappers(it).parent, 'BinaryExpression')),
  )

interface Field {
  /** It is missing if the field is not written inline. */
  readonly accessor?: InlineFunction
  /** The calls of `field` and `desc` around the accessor. */
  readonly wrappers: readonly Call[]
}

function fieldOf(source: Source, argument: Node, wrappers: readonly Call[] = []): Field {
  const node = unwrap(argument)
  if (isInlineFunction(node)) return { accessor: node, wrappers }
  const call = callOf(source, node)
  if (!call || !makesField(call) || call.fields.length !== 1) return { wrappers }
  return fieldOf(source, call.fields[0]!, [...wrappers, call])
}

const isLiteral = (option: Node | 'unknown' | undefined, value: boolean): boolean =>
  option !== 'unknown' && is(option, 'Literal') && option.value === value

const isNeverCompared = ({ wrappers }: Field): boolean =>
  wrappers.some(call => isLiteral(optionOf(call, 'eq'), false))

const isSurelyHashed = ({ wrappers }: Field): boolean =>
  wrappers
    .flatMap(call => [optionOf(call, 'eq'), optionOf(call, 'hash')])
    .every(option => option === undefined || isLiteral(option, true))

/** The properties that `equals` compares, or `undefined` if they cannot all be known. */
function comparedIn(source: Source, body: ClassBody): (string | undefined)[] | undefined {
  const equals = overrideIn(source, body, 'equals', 'isEqual')
  if (!equals || comparesMore(equals)) return undefined
  const names = equals.call.fields
    .map(it => fieldOf(source, it))
    .filter(field => !isNeverCompared(field))
    .flatMap(({ accessor }) => (accessor ? propertiesRead(source, accessor, body) : [undefined]))
  return names.includes(undefined) ? undefined : names
}

/** There is no suggestion for the only field, since `buildHashCode` needs one. */
function removalOf(
  source: Source,
  field: Node,
  { node, fields }: Call,
): TSESLint.ReportSuggestionArray<keyof typeof messages> {
  const comma = source.getTokenBefore(field)!
  if (fields.length === 1 || field.parent !== node || comma.value !== ',') return []
  return [
    { messageId: 'removeField', fix: fixer => fixer.removeRange([comma.range[0], field.range[1]]) },
  ]
}

export const consistentOverrides: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `equals` to compare every field that `hashCode` lists' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: context => ({
    ClassBody(body) {
      const source = context.sourceCode
      const hashCode = overrideIn(source, body, 'hashCode', 'buildHashCode')
      const compared = hashCode && comparedIn(source, body)
      if (!compared) return
      for (const node of hashCode.call.fields) {
        const field = fieldOf(source, node)
        if (!field.accessor || !isSurelyHashed(field)) continue
        const name = propertiesRead(source, field.accessor, body).find(
          it => it !== undefined && !compared.includes(it) && isObjectState(source, it, body),
        )
        if (name === undefined) continue
        const suggest = removalOf(source, node, hashCode.call)
        context.report({ node, messageId: 'notCompared', data: { name }, suggest })
      }
    },
  }),
}
