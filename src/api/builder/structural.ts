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

let usual: Derived<unknown> | undefined

/** `structural()`, without the check of its options. */
export const defaultStructural = (): Derived<unknown> =>
  (usual ??= instanceFor(usualOperations(), DEFAULT_READER))

/** As a callback, `structural` is handed an item and perhaps its index. An item may be anything. */
const isMeantAsOptions = (given: unknown, index: unknown): given is object =>
  isObject(given) &&
  (index === undefined ||
    (isPlain(given) && Object.keys(given).every(key => Object.hasOwn(STRUCTURAL_CHECKS, key))))

/**
 * Equality, hash, order and printing by content, for any value. Objects with an `equals` of their
 * own are asked. Every field without a `using` is treated this way.
 *
 * @example
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // => true
 */
export function structural<A = unknown>(): Derived<A>
/**
 * The same, with options that hold at every depth.
 *
 * @example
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
  // An object that prints itself knows nothing of overrides, so their secrets are marked first.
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
      forOnePlace: reading === DEFAULT_READER ? forOnePlace : undefined,
    }),
  )

const forOnePlace = (): Relations => ({
  equals: specializingByValue(EQUALS),
  hash: specializingByValue(HASH),
  compare: specializingByValue(COMPARE),
})

/** Keys can be data, as in a dictionary. Past this many, new ones go the general way. */
const MOST_LAST_KEYS = 1000

/** `structural()` serves all the types of a program, so its code is cached by class, or by a record's last key. */
function byType<F extends Operation>(templates: Templates<F>): F {
  const places = new Map<string | undefined, F>()
  const classes = new WeakMap<object, F>()
  function pick(value: unknown): F {
    const prototype = isObject(value) && !Array.isArray(value) && Reflect.getPrototypeOf(value)
    if (!prototype) return templates.general
    if (prototype !== Object.prototype) {
      return (
        classes.get(prototype) ??
        classes.set(prototype, specializingByValue(templates)).get(prototype)!
      )
    }
    const key = Object.keys(value).pop()
    let run = places.get(key)
    if (!run && places.size < MOST_LAST_KEYS)
      places.set(key, (run = specializingByValue(templates)))
    return run ?? templates.general
  }
  const run: Operation = (a, b, c = undefined as never) => pick(a)(a, b, c)
  return run as F
}

function usualOperations(): Operations {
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
