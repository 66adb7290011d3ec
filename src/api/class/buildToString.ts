import { OPTION_CHECKS, parseFieldList } from '../builder/parseArguments.js'
import type { FieldData } from '../../core/field/data.js'
import type { Arguments, Options } from '../../core/field/FieldList.js'
import { firstReadsOf } from '../../core/field/followPath.js'
import { hasSource, pathOf, sourceOf } from '../../core/field/names.js'
import type { Hint, ShowField } from '../../core/field/types.js'
import { showOfList } from '../../core/print/list.js'
import type { Printer } from '../../core/typeclass/instances.js'

/**
 * The body of a `toString` method. The options `name` and `style` may come before the fields.
 *
 * @example
 * import { buildToString } from 'eqby'
 *
 * class Size {
 *   constructor(readonly n: number) {}
 *   toString(): string { return buildToString(this, s => s.n) }
 * }
 * String(new Size(1)) // => 'Size(n = 1)'
 */
export function buildToString<A extends object>(
  self: A,
  ...fields: Arguments<ShowField<NoInfer<A>, Hint>, Omit<Options, 'cacheHash'>>
): string {
  return printerFor(fields)(self)
}

// This is a separate function so that its stack frame is gone before printing starts, which lets
// deeper values fit on the stack.
function printerFor(fields: readonly unknown[]): Printer {
  const list = parseFieldList('buildToString', fields, [], {
    name: OPTION_CHECKS.name!,
    style: OPTION_CHECKS.style!,
  })
  return showOfList(list, list.fields.map(textOf).join())
}

/**
 * Identifies a field for cycle detection. The accessors are new functions on each call, so they are
 * identified by their source text, or else by what they read.
 */
const textOf = ({ get, name }: FieldData): string =>
  hasSource(get) ? sourceOf(get) : `${name} ${pathOf(get) ?? `(${firstReadsOf(get)})`}`
