import type { Operation } from '../../core/compile/tiered.js'
import { arrayEquals } from '../../core/equality/array.js'
import { equivalenceBy } from '../../core/equality/structural.js'
import { EQUALS, HASH } from '../../core/equality/templates.js'
import { specializingByValue, type Templates } from '../../core/field/specialize.js'
import { checkOptions } from '../../core/internal/check.js'
import { isObject, isPlain } from '../../core/internal/objects.js'
import { type ValueReader, DEFAULT_READER } from '../../core/kind/ValueReader.js'
import { withOrder } from '../../core/order/structural.js'
import { COMPARE } from '../../core/order/templates.js'
import { protectSecrets } from '../../core/print/secrets/index.js'
import { show, showByKind } from '../../core/print/show.js'
import { withShape } from '../../core/shape/Shape.js'
import type {
  Derived,
  Equality,
  Hashing,
  Operations,
  Printer,
  Relations,
} from '../../core/typeclass/instances.js'
import { inOneOutput } from '../../core/walk/printing.js'
import { readerFor, STRUCTURAL_CHECKS, type StructuralOptions } from './structuralOptions.js'

let defaultInstance: Derived<unknown> | undefined

/** Returns the instance of `structural()` without options, which is created once. */
export const defaultStructural = (): Derived<unknown> =>
  (defaultInstance ??= instanceFor(defaultOperations(), DEFAULT_READER))

/**
 * When `structural` is used as a callback, as in `map`, it receives an arbitrary item and an index.
 * Such an item must not be mistaken for options.
 */
const isMeantAsOptions = (given: unknown, index: unknown): given is object =>
  isObject(given) &&
  (index === undefined ||
    (isPlain(given) && Object.keys(given).every(key => Object.hasOwn(STRUCTURAL_CHECKS, key))))

/**
 * Equality, hash, order and printing by content, for any value. An object that has an `equals`
 * method is compared by it. Every field without a `using` is treated this way.
 *
 * @example
 * import { structural } from 'eqby'
 *
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // => true
 */
export function structural<A = unknown>(): Derived<A>
/**
 * Equality, hash, order and printing by content, with options that apply at every depth.
 *
 * @example
 * import { structural } from 'eqby'
 *
 * structural({ ignoreUndefined: true }).equals({ a: undefined }, {}) // => true
 */
export function structural<A = unknown>(options?: StructuralOptions): Derived<A>
/* @__NO_SIDE_EFFECTS__ */
export function structural<A>(given?: unknown, index?: unknown): Derived<A> {
  const options: StructuralOptions = isMeantAsOptions(given, index) ? given : {}
  checkOptions('structural', options, STRUCTURAL_CHECKS)
  const { overrides, symbols, ignoreUndefined, ignoreNull } = options
  if (!overrides?.length && !symbols && !ignoreUndefined && !ignoreNull) return defaultStructural()
  const reading = readerFor(options)
  const rule = withOrder(equivalenceBy(reading))
  const equals: Equality = (a, b, walk = undefined) => rule.equals(a, b, walk)
  const hash: Hashing = (a, walk = undefined) => rule.hash(a, walk)
  const print = showByKind(reading)
  // An object that prints itself does not know about the overrides, so their secrets are protected
  // first.
  const show: Printer = value => inOneOutput(() => (protectSecrets(value, instance), print(value)))
  const instance = instanceFor({ equals, hash, compare: rule.compare, show }, reading, options)
  return instance
}

const instanceFor = (
  instance: Operations,
  reading: ValueReader,
  { overrides = [] }: StructuralOptions = {},
): Derived<unknown> =>
  Object.freeze(
    withShape(instance, {
      type: 'structural',
      reading,
      instance,
      overrides: overrides.map(([, override]) => override),
      forOnePlace: reading === DEFAULT_READER ? forOneCallSite : undefined,
    }),
  )

/** Returns new operations for one call site, which are specialized for the values that it meets. */
const forOneCallSite = (): Relations => ({
  equals: specializingByValue(EQUALS),
  hash: specializingByValue(HASH),
  compare: specializingByValue(COMPARE),
})

/**
 * Keys can be data, as in a dictionary, so the cache is limited. Once it is full, records with a
 * new last key use the general operation.
 */
const MAX_LAST_KEYS = 1000

/**
 * One `structural()` serves all the types of a program, so compiled code is cached by class, or by
 * a record's last key.
 */
function byType<F extends Operation>(templates: Templates<F>): F {
  const byLastKey = new Map<string | undefined, F>()
  const byPrototype = new WeakMap<object, F>()
  function pick(value: unknown): F {
    const prototype = isObject(value) && !Array.isArray(value) && Reflect.getPrototypeOf(value)
    if (!prototype) return templates.general
    if (prototype !== Object.prototype) {
      return (
        byPrototype.get(prototype) ??
        byPrototype.set(prototype, specializingByValue(templates)).get(prototype)!
      )
    }
    const key = Object.keys(value).pop()
    let run = byLastKey.get(key)
    if (!run && byLastKey.size < MAX_LAST_KEYS)
      byLastKey.set(key, (run = specializingByValue(templates)))
    return run ?? templates.general
  }
  const run: Operation = (a, b, c = undefined as never) => pick(a)(a, b, c)
  return run as F
}

function defaultOperations(): Operations {
  const records = { equals: byType(EQUALS) }
  const arrays = arrayEquals(records)
  const compare = byType(COMPARE)
  return {
    equals: (a, b, walk = undefined) =>
      a === b || (Array.isArray(a) && Array.isArray(b) ? arrays : records.equals)(a, b, walk),
    hash: byType(HASH),
    compare: (a, b) => (a === b ? 0 : compare(a, b)),
    show,
  }
}
