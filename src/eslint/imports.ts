/** Finds out which of eqby's exports an expression refers to. */
import { is, nameOf, type Node, type NodeOf, type Source, unwrap, variableOf } from './syntax.js'

/** Stands for a whole entry point, as in `import * as eqby`. */
const MODULE = '*'

const isEntryPoint = (specifier: Node | undefined): boolean =>
  is(specifier, 'Literal') && /^eqby(?:\/[\w-]+)?$/.test(String(specifier.value))

/** The name under which an entry point exports this expression, or `undefined` if none does. */
export function exportNameOf(
  source: Source,
  expression: Node,
  seen: readonly Node[] = [],
): string | undefined {
  const node = unwrap(expression)
  // Variables can be defined in terms of each other, which would recurse forever.
  if (seen.includes(node)) return undefined
  const follow = (next: Node): string | undefined => exportNameOf(source, next, [...seen, node])
  if (is(node, 'Identifier')) return exportNameOfVariable(source, node, follow)
  if (is(node, 'MemberExpression')) return follow(node.object) === MODULE ? nameOf(node) : undefined
  return isEntryPoint(specifierLoadedBy(node)) ? MODULE : undefined
}

/** The argument of `require(…)` or `await import(…)`. */
function specifierLoadedBy(node: Node): Node | undefined {
  if (is(node, 'AwaitExpression') && is(node.argument, 'ImportExpression')) {
    return node.argument.source
  }
  const isRequire =
    is(node, 'CallExpression') && is(node.callee, 'Identifier') && node.callee.name === 'require'
  return isRequire ? node.arguments[0] : undefined
}

function exportNameOfVariable(
  source: Source,
  identifier: NodeOf<'Identifier'>,
  follow: (next: Node) => string | undefined,
): string | undefined {
  const variable = variableOf(source, identifier)
  const [definition] = variable?.defs ?? []
  if (!definition || variable?.references.some(it => it.isWrite() && !it.init)) return undefined
  const { node, name } = definition
  if (!is(node, 'VariableDeclarator')) return exportNameOfImport(node)
  if (!node.init) return undefined
  if (node.id === name) return follow(node.init)
  const { parent } = name
  const isDestructured = is(parent, 'Property') && parent.parent === node.id
  return isDestructured && follow(node.init) === MODULE ? nameOf(parent) : undefined
}

function exportNameOfImport(node: Node): string | undefined {
  if (is(node, 'TSImportEqualsDeclaration')) {
    const target = node.moduleReference
    const isOurs = is(target, 'TSExternalModuleReference') && isEntryPoint(target.expression)
    return isOurs ? MODULE : undefined
  }
  if (!is(node.parent, 'ImportDeclaration') || !isEntryPoint(node.parent.source)) return undefined
  if (!is(node, 'ImportSpecifier')) return MODULE
  return is(node.imported, 'Identifier') ? node.imported.name : node.imported.value
}
