/** Reads the fields that a class lists in its one-line `equals` and `hashCode`. */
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
import { propertiesRead } from './propertiesRead.js'

type ClassBody = NodeOf<'ClassBody'>

interface Override {
  readonly call: Call
  /** The nodes of the method that lie outside the call. */
  readonly others: readonly Node[]
}

/**
 * Finds the method with this name, if it calls `helper` exactly once, with `this` as the first
 * argument.
 */
export function overrideIn(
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
  /** This is missing if the accessor is not written inline. */
  readonly accessor?: InlineFunction
  /** The calls of `field` and `desc` around the accessor. */
  readonly wrappers: readonly Call[]
}

export function fieldOf(source: Source, argument: Node, wrappers: readonly Call[] = []): Field {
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

export const isSurelyHashed = ({ wrappers }: Field): boolean =>
  wrappers
    .flatMap(call => [optionOf(call, 'eq'), optionOf(call, 'hash')])
    .every(option => option === undefined || isLiteral(option, true))

/** The properties that `equals` compares, or `undefined` if they cannot all be known. */
export function comparedIn(source: Source, body: ClassBody): (string | undefined)[] | undefined {
  const equals = overrideIn(source, body, 'equals', 'isEqual')
  if (!equals || comparesMore(equals)) return undefined
  const names = equals.call.fields
    .map(it => fieldOf(source, it))
    .filter(field => !isNeverCompared(field))
    .flatMap(({ accessor }) => (accessor ? propertiesRead(source, accessor, body) : [undefined]))
  return names.includes(undefined) ? undefined : names
}
