/** Tests that use the type checker. Without type information, each returns `false`. */
import type { ParserServicesWithTypeInformation as Services } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { is, type Node, type Source, unwrap } from './syntax.js'

// These are values of `ts.SymbolFlags`. The plugin must load without TypeScript, so it cannot import them.
const VARIABLE = 3
const CLASS = 32
const METHOD = 8192
const OPTIONAL = 16777216

const hasFlag = (symbol: ts.Symbol | undefined, flags: number): boolean =>
  ((symbol?.flags ?? 0) & flags) !== 0

function servicesOf({ parserServices }: Source): Services | undefined {
  return parserServices?.program ? (parserServices as Services) : undefined
}

/**
 * Whether the node's type is `any`. An unresolved type, such as that of a missing import, does not
 * count.
 */
export function isAny(source: Source, node: Node): boolean {
  const services = servicesOf(source)
  if (!services) return false
  return services.getTypeAtLocation(node) === services.program.getTypeChecker().getAnyType()
}

/**
 * Whether the expression reads a method of a class or of a built-in type. A method of any other
 * interface does not count, because `onPick(id: string): void` is a usual way to declare a callback.
 */
export function isMethod(source: Source, expression: Node): boolean {
  const services = servicesOf(source)
  const node = unwrap(expression)
  if (!services || !is(node, 'MemberExpression')) return false
  const { program } = services
  const checker = program.getTypeChecker()
  const symbol = services.getSymbolAtLocation(node.property)
  if (!symbol) return false

  const belongsToClass = (declaration: ts.Declaration): boolean =>
    program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
    // An interface with the same name as a variable is taken to describe that constructor's objects.
    hasFlag(checker.getTypeAtLocation(declaration.parent).getSymbol(), CLASS | VARIABLE)

  // A property of a union, or of a mapped type such as `Readonly<Date>`, is derived from other
  // symbols.
  return checker
    .getRootSymbols(symbol)
    .every(
      it => hasFlag(it, METHOD) && !hasFlag(it, OPTIONAL) && it.declarations?.some(belongsToClass),
    )
}

/** Whether the expression is a string, number, bigint or boolean, apart from `null` and `undefined`. */
export function isPrimitive(source: Source, node: Node): boolean {
  const services = servicesOf(source)
  if (!services) return false
  const checker = services.program.getTypeChecker()
  const type = checker.getNonNullableType(services.getTypeAtLocation(node))
  const primitives = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBigIntType(),
    checker.getBooleanType(),
    checker.getNeverType(),
  ]
  return primitives.includes(checker.getBaseTypeOfLiteralType(type))
}
