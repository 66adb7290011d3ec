/** Recognizes calls of eqby's functions, and finds the accessors among their arguments. */
import { exportNameOf } from './imports.js'
import {
  type InlineFunction,
  is,
  isInlineFunction,
  nameOf,
  type Node,
  type NodeOf,
  type Source,
  unwrap,
} from './syntax.js'

/** For each function, the range of its arguments that are accessors or fields. */
const FIELD_ARGUMENTS = new Map<string | undefined, [start: number, end?: number]>([
  ['eqBy', [0]],
  ['ordBy', [0]],
  ['hashBy', [0]],
  ['showBy', [0]],
  ['derive', [0]],
  ['lombokHashBy', [0]],
  ['caseClass', [1]],
  ['isEqual', [2]],
  ['buildCompareTo', [2]],
  ['buildHashCode', [1]],
  ['buildToString', [1]],
  ['field', [0, 1]],
  ['desc', [0, 1]],
  ['contramap', [0, 1]],
  ['keyedBy', [0, 1]],
  ['groupBy()', [0, 1]],
])

export interface Call {
  /** The export that is called. The function that `groupBy` returns is named `groupBy()`. */
  readonly name: string
  readonly node: NodeOf<'CallExpression'>
  /** The arguments that come before the fields, such as `this` and `other`. */
  readonly subjects: readonly Node[]
  /** The arguments that are read as fields. Options and instances can be among them. */
  readonly fields: readonly Node[]
}

function calleeNameOf(source: Source, { callee }: NodeOf<'CallExpression'>): string | undefined {
  const name = exportNameOf(source, callee)
  if (name || !is(callee, 'CallExpression')) return name
  return exportNameOf(source, callee.callee) === 'groupBy' ? 'groupBy()' : undefined
}

/** Returns the expressions that an argument may evaluate to, as in `a ? b : c` and `...(a ? [b] : [])`. */
function alternativesOf(argument: Node, isSpread = false): Node[] {
  const node = unwrap(argument)
  if (is(node, 'SpreadElement')) return alternativesOf(node.argument, true)
  if (is(node, 'ConditionalExpression')) {
    return [node.consequent, node.alternate].flatMap(it => alternativesOf(it, isSpread))
  }
  if (isSpread && is(node, 'ArrayExpression')) {
    return node.elements.flatMap(it => (it ? alternativesOf(it) : []))
  }
  return [argument]
}

/** Returns a `Call` if the node calls an eqby function that takes accessors. */
export function callOf(source: Source, node: Node): Call | undefined {
  if (!is(node, 'CallExpression')) return undefined
  const name = calleeNameOf(source, node)
  const range = FIELD_ARGUMENTS.get(name)
  if (!name || !range) return undefined
  const subjects = node.arguments.slice(0, range[0])
  // After a spread, the positions of the other arguments are unknown.
  if (subjects.some(it => is(it, 'SpreadElement'))) return undefined
  const fields = node.arguments.slice(...range).flatMap(it => alternativesOf(it))
  return { name, node, subjects, fields }
}

/** Whether the call makes one field, for use in another call. */
export const makesField = ({ name }: Call): boolean => name === 'field' || name === 'desc'

/** Returns the call that lists this field: for the `field` in `eqBy(desc(field(…)))`, the `eqBy`. */
export function outermostCall(source: Source, call: Call): Call {
  if (!makesField(call)) return call
  const around = source.getAncestors(call.node).filter(it => is(it, 'CallExpression'))
  const outer = around.length > 0 ? callOf(source, around.at(-1)!) : undefined
  return outer?.fields.some(it => unwrap(it) === call.node) ? outermostCall(source, outer) : call
}

/** The functions that are written directly among the fields of a call. */
export const accessorsOf = (call: Call): InlineFunction[] =>
  call.fields.map(unwrap).filter(isInlineFunction)

/**
 * Returns the expression that a call of `field` passes for an option. The result is `undefined` if the
 * option is absent, and `'unknown'` if a spread, a computed key or a variable may set it.
 */
export function optionOf(call: Call, name: string): Node | 'unknown' | undefined {
  const given = call.name === 'field' ? call.node.arguments[1] : undefined
  if (!given) return undefined
  const options = unwrap(given)
  if (!is(options, 'ObjectExpression')) return 'unknown'
  const last = options.properties.filter(it => (nameOf(it) ?? name) === name).at(-1)
  if (!last) return undefined
  return is(last, 'Property') && nameOf(last) === name ? unwrap(last.value) : 'unknown'
}
