/** How `structural(options)` reads values. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import { BOOLEAN, CLASS, listOfOverrides, type Check } from '../../core/internal/check.js'
import { type ClassOf, isNative } from '../../core/internal/classes.js'
import type { Props } from '../../core/internal/objects.js'
import { keysOf } from '../../core/kind/keys.js'
import { CLASS_INSTANCE, kind, OPAQUE, RECORD } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { type ValueReader, DEFAULT_READER } from '../../core/kind/ValueReader.js'
import type { Untyped } from '../../core/typeclass/instances.js'

/**
 * The options of `structural`. They hold at every depth.
 *
 * @example
 * structural({ overrides: [[URL, eqBy<URL>(url => url.host)]], ignoreUndefined: true })
 */
export interface StructuralOptions {
  /** Objects of a class, and of its subclasses, go by its instance. The first that fits counts. */
  readonly overrides?:
    readonly (readonly [Class: ClassOf<unknown>, instance: Eq<Untyped>])[] | undefined
  /** Enumerable symbol keys count too. */
  readonly symbols?: boolean | undefined
  /** A property that is `undefined` counts as absent. */
  readonly ignoreUndefined?: boolean | undefined
  /** A property that is `null` counts as absent. */
  readonly ignoreNull?: boolean | undefined
}

export const STRUCTURAL_CHECKS: Readonly<Record<string, Check>> = {
  overrides: /* @__PURE__ */ listOfOverrides('Class', CLASS),
  symbols: BOOLEAN,
  ignoreUndefined: BOOLEAN,
  ignoreNull: BOOLEAN,
}

/** Gives the properties under `keysOf` names that sort, and that no two keys share. */
function namedBy(keysOf: (value: Props) => PropertyKey[]): ValueReader['propsOf'] {
  const serials = new Map<PropertyKey, number>()
  function nameOf(key: PropertyKey): string {
    if (typeof key === 'string') return ` ${key}`
    if (!serials.has(key)) serials.set(key, serials.size)
    return `${String(key)} ${serials.get(key)}`
  }
  return value => Object.fromEntries(keysOf(value).map(key => [nameOf(key), value[key]]))
}

/** Whether an object is of a class. A built-in class has a twin of its name in each realm. */
function isOfClass(value: object, Class: ClassOf<unknown>, isBuiltIn: boolean): boolean {
  const isLocal: boolean = value instanceof Object
  if (value instanceof (Class as typeof Object)) return true
  if (!isBuiltIn || isLocal) return false
  for (let it = Reflect.getPrototypeOf(value); it; it = Reflect.getPrototypeOf(it)) {
    if (isNative(it.constructor) && it.constructor.name === Class.name) return true
  }
  return false
}

export function readerFor({
  overrides = [],
  symbols = false,
  ignoreUndefined,
  ignoreNull,
}: StructuralOptions): ValueReader {
  const overridden = overrides.map(
    ([Class, instance], i) =>
      [Class, isNative(Class), kind('override', `override ${i}`, { instance })] as const,
  )
  const ignores = ignoreUndefined || ignoreNull
  const isAbsent = (it: unknown): boolean | undefined =>
    it === null ? ignoreNull : it === undefined && ignoreUndefined
  function countingKeys(value: object): PropertyKey[] {
    const keys = keysOf(value, { symbols })
    return ignores ? keys.filter(key => !isAbsent((value as Props)[key])) : keys
  }
  // `RECORD` itself is the kind of a record whose string keys all count.
  const record = kind('record')
  return {
    kindOf(value) {
      for (const [Class, isBuiltIn, kind] of overridden)
        if (isOfClass(value, Class, isBuiltIn)) return kind
      const usual = kindOf(value)
      if (usual === RECORD) return record
      return usual === OPAQUE && keysOf(value, { symbols }).length > 0 ? CLASS_INSTANCE : usual
    },
    keysOf: countingKeys,
    propsOf: symbols || ignores ? namedBy(countingKeys) : DEFAULT_READER.propsOf,
  }
}
