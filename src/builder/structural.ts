import { learningByKey } from '../learn/anyRecord.js'
import { COMPARE, EQUALS, HASH } from '../learn/learners.js'
import { arrayEquals } from '../shape/array.js'
import { type Resolved, type Shape, withShape } from '../shape/Shape.js'
import type { Rules } from '../structural/Kind.js'
import { STRUCTURAL } from '../structural/rules.js'
import { checkOptions } from '../typeclass/check.js'
import type { Derived, Equality, Instance, Operations, Printer } from '../typeclass/instances.js'
import { isObject, isPlain } from '../typeclass/objects.js'
import { shapeFor } from '../view/lists.js'
import { valuesIn } from '../view/search.js'
import { markSecrets } from '../view/secrets.js'
import { show, showByKind } from '../view/show.js'
import { inOneOutput } from '../walk/printing.js'
import { rulesFor, STRUCTURAL_RULES, type StructuralOptions } from './structuralOptions.js'

let usual: Derived<unknown> | undefined

/** As a callback, `structural` is handed an item and perhaps its index. An item may be anything. */
const isMeantAsOptions = (given: unknown, index: unknown): given is object =>
  isObject(given) &&
  (index === undefined ||
    (isPlain(given) && Object.keys(given).every(key => Object.hasOwn(STRUCTURAL_RULES, key))))

/**
 * Equality, hash, order and printing by content, for any value. Objects with an `equals` of their
 * own are asked. Every field without a `using` is treated this way.
 *
 * @example
 * structural().equals({ at: new Date(0) }, { at: new Date(0) }) // true
 */
export function structural<A = unknown>(): Derived<A>
/**
 * The same, with options that hold at every depth.
 *
 * @example
 * structural({ ignoreUndefined: true }).equals({ a: undefined }, {}) // true
 */
export function structural<A = unknown>(options?: StructuralOptions): Derived<A>
export function structural<A>(given?: unknown, index?: unknown): Derived<A> {
  const options: StructuralOptions = isMeantAsOptions(given, index) ? given : {}
  checkOptions('structural', options, STRUCTURAL_RULES)
  if (!options.overrides?.length && !options.symbols && !options.ignoreUndefined) {
    return (usual ??= instanceFor(operations(), STRUCTURAL))
  }
  const rules = rulesFor(options)
  const { hash, compare } = rules
  const equals: Equality = (a, b, pending = undefined) => rules.equals(a, b, pending)
  const print = showByKind(rules.kindOf)
  // An object that prints itself knows nothing of overrides, so their secrets are marked first.
  const show: Printer = value =>
    inOneOutput(() => (markSecrets(shapeFor(instance), value), print(value)))
  const instance = instanceFor({ equals, hash, compare, show }, rules, options)
  return instance
}

export interface StructuralShape extends Shape {
  readonly kind: 'structural'
  readonly rules: Rules
  readonly instance: Instance
}

function instanceFor(
  instance: Operations,
  rules: Rules,
  { overrides = [] }: StructuralOptions = {},
): Derived<unknown> {
  const instances = overrides.map(([, override]) => override)
  function partsOf(value: unknown): Resolved[] {
    if (!isObject(value)) return []
    const override = rules.kindOf(value).instance
    return override ? [[override, value]] : Array.from(valuesIn(value), part => [instance, part])
  }
  const shape = { kind: 'structural', nullable: true, rules, instance, instances: () => instances }
  return Object.freeze(withShape(instance, { ...shape, partsOf }))
}

function operations(): Operations {
  const records = { equals: learningByKey(EQUALS) }
  const arrays = arrayEquals(records)
  return {
    equals: (a, b, pending = undefined) =>
      (Array.isArray(a) && Array.isArray(b) ? arrays : records.equals)(a, b, pending),
    hash: learningByKey(HASH),
    compare: learningByKey(COMPARE),
    show,
  }
}
