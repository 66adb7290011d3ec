/**
 * Copies a schema's output onto a new object. Once hot, the copying is specialized for the output's
 * keys.
 */
import { compile, forEach, numbered } from '../core/compile/compile.js'
import { specializing } from '../core/field/guarded.js'
import { describe } from '../core/internal/check.js'
import { classNameOf } from '../core/internal/classes.js'
import { isObject, type Props } from '../core/internal/objects.js'
import { compileIsRecordWith } from '../core/kind/guards.js'
import { isComparedByProperties, HAS_EQUALS } from '../core/kind/Kind.js'
import { kindOf } from '../core/kind/kindOf.js'
import { checkGivenNames, UnfitProps } from '../api/value/unfit.js'
import type { Constructor } from '../api/value/valueClass.js'

type Store = (output: unknown, self: Record<string, unknown>) => void

export function storeFor(
  Class: Constructor,
  registerNames: (names: readonly string[]) => void,
): Store {
  /** Checks that the output is an object of props, registers their names, and returns them. */
  function checkedNamesOf(output: unknown): string[] {
    const kind = isObject(output) && kindOf(output)
    if (!kind || !(isComparedByProperties(kind) || kind === HAS_EQUALS)) {
      const name = kind && classNameOf(output)
      const what = name ? `an instance of ${name}` : describe(output)
      throw new UnfitProps(Class, [], `the schema must give an object of props, but gave ${what}.`)
    }
    const names = Object.keys(output)
    checkGivenNames(Class, names)
    registerNames(names)
    return names
  }
  const plain: Store = (output, self) => {
    for (const name of checkedNamesOf(output)) self[name] = (output as Props)[name]
  }
  return specializing(1, plain, (sample, guarded) => {
    const names = checkedNamesOf(sample)
    const code = forEach(names, (_, i) => `self[key${i}] = output[key${i}];`)
    return guarded(
      compileIsRecordWith(names),
      compile('output, self', numbered('key', names), code),
    )
  })
}
