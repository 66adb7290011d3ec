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
 * The options of `structural`. They apply at every depth.
 *
 * @example
 * import { eqBy, structural, type StructuralOptions } from 'eqby'
 *
 * const options: StructuralOptions = { overrides: [[URL, eqBy<URL>(url => url.host)]] }
 * const [a, b] = [new URL('https://example.com/a'), new URL('https://example.com/b')]
 * structural(options).equals({ link: a }, { link: b }) // => true
 */
export interface StructuralOptions {
  /**
   * Objects of a listed class, or of its subclasses, are compared by the given instance. The first
   * matching entry is used.
   */
  readonly overrides?:
    readonly (readonly [Class: ClassOf<unknown>, instance: Eq<Untyped>])[] | undefined
  /** Whether to include enumerable symbol keys. */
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

/**
 * Returns a function that copies the properties listed by `keysOf` into a record. Each key,
 * including a symbol, gets a unique string name, so that the keys can be sorted.
 */
function withSortableNames(keysOf: (value: Props) => PropertyKey[]): ValueReader['propsOf'] {
  const serials = new Map<PropertyKey, number>()
  function nameOf(key: PropertyKey): string {
    if (typeof key === 'string') return ` ${key}`
    if (!serials.has(key)) serials.set(key, serials.size)
    return `${String(key)} ${serials.get(key)}`
  }
  return value => Object.fromEntries(keysOf(value).map(key => [nameOf(key), value[key]]))
}

/**
 * Like `instanceof`, except that a built-in class also matches the class of the same name in
 * another realm.
 */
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
  function includedKeys(value: object): PropertyKey[] {
    const keys = keysOf(value, { symbols })
    return ignores ? keys.filter(key => !isAbsent((value as Props)[key])) : keys
  }
  // `RECORD` cannot be used here, because it implies that every string key is included.
  const record = kind('record')
  return {
    kindOf(value) {
      for (const [Class, isBuiltIn, kind] of overridden)
        if (isOfClass(value, Class, isBuiltIn)) return kind
      const defaultKind = kindOf(value)
      if (defaultKind === RECORD) return record
      return defaultKind === OPAQUE && keysOf(value, { symbols }).length > 0
        ? CLASS_INSTANCE
        : defaultKind
    },
    keysOf: includedKeys,
    propsOf: symbols || ignores ? withSortableNames(includedKeys) : DEFAULT_READER.propsOf,
  }
}
