/**
 * The order of any two values: first by their kinds (array, date, record and so on), and then by
 * the order within that kind.
 */
import { callOwnEquals, ownEqualsKey } from '../equality/ownEquality.js'
import { STRUCTURAL, type StructuralEquivalence } from '../equality/structural.js'
import { can } from '../internal/check.js'
import { sortKeyOfClass, sortKeyOfMethod, sortKeyOfPrototype } from '../internal/classes.js'
import { isObject, type Props, tagOf } from '../internal/objects.js'
import { classOfError, elementsOf, propsOfError } from '../kind/builtIns.js'
import type { Kind, KindName } from '../kind/Kind.js'
import { contentOf, keyOf } from '../kind/kindOf.js'
import { namesAndValues } from '../kind/libraries.js'
import type { ValueReader } from '../kind/ValueReader.js'
import { type Comparer, natural, type Ordering, type Relations } from '../typeclass/instances.js'
import { type OrderStep, walkedCompare } from '../walk/order.js'
import { compareArrays } from './array.js'
import { compareOf } from './compareOf.js'
import { compareMembers, entryRelations } from './members.js'
import { byOwnOrder, orderUnequal } from './ownOrder.js'
import { comparePrimitiveLists, comparePrimitives, refuseOrder } from './primitives.js'
import { compareRecords } from './record.js'
import { compareDateTimes, compareTemporals, compareZoned } from './times.js'

export interface StructuralRelations extends Relations, ValueReader {}

type Step = OrderStep<StructuralRelations>

/** Kinds sort by their group, in this order. Kinds in the same group sort by their `label`. */
const GROUPS = [
  'array',
  'binary',
  'record',
  'set',
  'map',
  'built-in',
  'error',
  'library',
  'with equals',
  'with properties',
  'opaque',
] as const

type KindOrder = readonly [group: (typeof GROUPS)[number], compare: Step]

const byKey: Step = (a, b) => comparePrimitives(keyOf(a), keyOf(b))

const byListKey: Step = (a, b) =>
  comparePrimitiveLists(keyOf(a) as unknown[], keyOf(b) as unknown[])

const byProperties = (a: Props, b: Props, partOps: StructuralRelations): Ordering =>
  compareRecords(partOps.propsOf(a), partOps.propsOf(b), partOps)

function sortKeyOfError(error: Error): string {
  const owner = classOfError(error)
  return typeof owner === 'string' ? owner : sortKeyOfPrototype(owner)
}

const compareErrors = (a: Error, b: Error, partOps: StructuralRelations): Ordering =>
  natural(sortKeyOfError(a), sortKeyOfError(b)) ||
  partOps.compare(a.message, b.message) ||
  byProperties(propsOfError(a), propsOfError(b), partOps)

function byOverride(a: object, b: object, partOps: StructuralRelations): Ordering {
  const { instance } = partOps.kindOf(a)
  if (can(instance, 'compare')) return compareOf(instance!)(a, b)
  return partOps.equals(a, b) ? 0 : refuseOrder(a, 'has an override with no compare')
}

const makeOrderByKind = (): Readonly<Record<KindName, KindOrder>> => ({
  array: ['array', compareArrays],
  binary: [
    'binary',
    (a, b) => natural(tagOf(a), tagOf(b)) || comparePrimitiveLists(elementsOf(a), elementsOf(b)),
  ],
  record: ['record', byProperties],
  set: ['set', compareMembers],
  map: ['map', (a, b, partOps) => compareMembers(a, b, entryRelations(partOps, partOps))],
  error: ['error', compareErrors],
  date: ['built-in', byKey],
  text: ['built-in', byKey],
  box: ['built-in', byKey],
  instant: ['library', byKey],
  integer: ['library', byKey],
  id: ['library', byKey],
  decimal: ['library', byListKey],
  duration: ['library', byListKey],
  entries: [
    'library',
    (a, b, partOps) => compareArrays(namesAndValues(a), namesAndValues(b), partOps),
  ],
  wrapper: ['library', (a, b, partOps) => partOps.compare(contentOf(a), contentOf(b))],
  temporal: ['library', compareTemporals],
  zoned: ['library', compareZoned],
  luxon: ['library', compareDateTimes],
  override: ['library', byOverride],
  selfEquating: [
    'with equals',
    byOwnOrder((a, b) =>
      callOwnEquals(a, b, undefined)
        ? 0
        : orderUnequal(a, b, it => sortKeyOfMethod(it, ownEqualsKey(it))),
    ),
  ],
  instance: [
    'with properties',
    byOwnOrder<StructuralRelations>(
      (a, b, partOps) =>
        natural(sortKeyOfClass(a), sortKeyOfClass(b)) || byProperties(a, b, partOps),
    ),
  ],
  opaque: ['opaque', byOwnOrder((a, b) => orderUnequal(a, b, sortKeyOfClass))],
})

const ORDER_BY_KIND = /* @__PURE__ */ makeOrderByKind()

/**
 * Returns the order for a kind whose values are compared only by a key, as dates are by their time.
 * For any other kind it returns `undefined`.
 */
export function compareByKeyOf({ name, keyOf }: Kind): Comparer | undefined {
  const [, step] = ORDER_BY_KIND[name]
  if (step !== byKey && step !== byListKey) return undefined
  const compare = (step === byKey ? comparePrimitives : comparePrimitiveLists) as Comparer
  return (a, b) => compare(keyOf!(a as never), keyOf!(b as never))
}

const groupIndexOf = ({ name }: Kind): number => GROUPS.indexOf(ORDER_BY_KIND[name][0])

function compareKinds(a: object, b: object, partOps: ValueReader): Ordering {
  const [left, right] = [partOps.kindOf(a), partOps.kindOf(b)]
  return natural(groupIndexOf(left), groupIndexOf(right)) || natural(left.label, right.label)
}

export function withOrder(equivalence: StructuralEquivalence): StructuralRelations {
  function pick(a: unknown, b: unknown): Step {
    if (!isObject(a) || !isObject(b) || a === b) return comparePrimitives
    const kind = partOps.kindOf(a)
    return kind === partOps.kindOf(b) ? ORDER_BY_KIND[kind.name][1] : compareKinds
  }
  const partOps = { ...equivalence, compare: comparePrimitives }
  partOps.compare = walkedCompare(pick, partOps)
  return partOps
}

/** `STRUCTURAL` with its order. */
export const STRUCTURAL_ORDER: StructuralRelations = /* @__PURE__ */ withOrder(STRUCTURAL)
