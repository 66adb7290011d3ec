/** The order of any two values: by their kinds, and within a kind by its row. */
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
import { compareMembers, entryOf } from './members.js'
import { byOwnOrder, orderUnequal } from './ownOrder.js'
import { comparePrimitiveLists, comparePrimitives, refuseOrder } from './primitives.js'
import { compareRecords } from './record.js'
import { compareDateTimes, compareTemporals, compareZoned } from './times.js'

export interface StructuralRelations extends Relations, ValueReader {}

type Step = OrderStep<StructuralRelations>

/** Kinds sort by their group, and within one by their label. */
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

type Row = readonly [group: (typeof GROUPS)[number], compare: Step]

const byKey: Step = (a, b) => comparePrimitives(keyOf(a), keyOf(b))

const byListKey: Step = (a, b) =>
  comparePrimitiveLists(keyOf(a) as unknown[], keyOf(b) as unknown[])

const byProperties = (a: Props, b: Props, rule: StructuralRelations): Ordering =>
  compareRecords(rule.propsOf(a), rule.propsOf(b), rule)

function sortKeyOfError(error: Error): string {
  const owner = classOfError(error)
  return typeof owner === 'string' ? owner : sortKeyOfPrototype(owner)
}

const compareErrors = (a: Error, b: Error, rule: StructuralRelations): Ordering =>
  natural(sortKeyOfError(a), sortKeyOfError(b)) ||
  rule.compare(a.message, b.message) ||
  byProperties(propsOfError(a), propsOfError(b), rule)

function byOverride(a: object, b: object, rule: StructuralRelations): Ordering {
  const { instance } = rule.kindOf(a)
  if (can(instance, 'compare')) return compareOf(instance!)(a, b)
  return rule.equals(a, b) ? 0 : refuseOrder(a, 'has an override with no compare')
}

const rows = (): Readonly<Record<KindName, Row>> => ({
  array: ['array', compareArrays],
  binary: [
    'binary',
    (a, b) => natural(tagOf(a), tagOf(b)) || comparePrimitiveLists(elementsOf(a), elementsOf(b)),
  ],
  record: ['record', byProperties],
  set: ['set', compareMembers],
  map: ['map', (a, b, rule) => compareMembers(a, b, entryOf(rule, rule))],
  error: ['error', compareErrors],
  date: ['built-in', byKey],
  text: ['built-in', byKey],
  box: ['built-in', byKey],
  instant: ['library', byKey],
  integer: ['library', byKey],
  id: ['library', byKey],
  decimal: ['library', byListKey],
  duration: ['library', byListKey],
  entries: ['library', (a, b, rule) => compareArrays(namesAndValues(a), namesAndValues(b), rule)],
  wrapper: ['library', (a, b, rule) => rule.compare(contentOf(a), contentOf(b))],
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
      (a, b, rule) => natural(sortKeyOfClass(a), sortKeyOfClass(b)) || byProperties(a, b, rule),
    ),
  ],
  opaque: ['opaque', byOwnOrder((a, b) => orderUnequal(a, b, sortKeyOfClass))],
})

const ROWS = /* @__PURE__ */ rows()

/** The order within one kind, if its key decides that. */
export function compareByKeyOf({ name, keyOf }: Kind): Comparer | undefined {
  const [, step] = ROWS[name]
  if (step !== byKey && step !== byListKey) return undefined
  const compare = (step === byKey ? comparePrimitives : comparePrimitiveLists) as Comparer
  return (a, b) => compare(keyOf!(a as never), keyOf!(b as never))
}

const placeOf = ({ name }: Kind): number => GROUPS.indexOf(ROWS[name][0])

function compareKinds(a: object, b: object, rule: ValueReader): Ordering {
  const [left, right] = [rule.kindOf(a), rule.kindOf(b)]
  return natural(placeOf(left), placeOf(right)) || natural(left.label, right.label)
}

export function withOrder(equivalence: StructuralEquivalence): StructuralRelations {
  function pick(a: unknown, b: unknown): Step {
    if (!isObject(a) || !isObject(b) || a === b) return comparePrimitives
    const kind = rule.kindOf(a)
    return kind === rule.kindOf(b) ? ROWS[kind.name][1] : compareKinds
  }
  const rule = { ...equivalence, compare: comparePrimitives }
  rule.compare = walkedCompare(pick, rule)
  return rule
}

/** `STRUCTURAL` with its order. */
export const STRUCTURAL_ORDER: StructuralRelations = /* @__PURE__ */ withOrder(STRUCTURAL)
