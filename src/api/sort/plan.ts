/**
 * Turns an instance into a plan for sorting. Each field is read into a column, but only for the
 * items that tie on the earlier fields.
 */
import { compareBases } from '../class/classCheck.js'
import { type FieldData, type Get, isCompared, lacks } from '../../core/field/data.js'
import { declaredClassOf } from '../../core/field/declaredClass.js'
import type { FieldList } from '../../core/field/FieldList.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { DATE, HAS_EQUALS } from '../../core/kind/Kind.js'
import { kindOf } from '../../core/kind/kindOf.js'
import { compareOf } from '../../core/order/compareOf.js'
import { placesNulls } from '../../core/order/list.js'
import { STRUCTURAL_ORDER } from '../../core/order/structural.js'
import { type Shape, shapeOf, type Wrapper } from '../../core/shape/Shape.js'
import type { Comparer, Instance } from '../../core/typeclass/instances.js'
import { sortAppended } from './appended.js'
import { type SortColumn, sortNumbers, sortStrings } from './digits.js'
import type { OnTie } from './Order.js'

/** Sorts a range of positions by the values of a column. */
export type Sorter = (from: number, to: number) => void

/**
 * A plan is made once for an instance. Each call of `sort` applies it to a column to get a
 * `Sorter`.
 */
export type Plan = (column: SortColumn<unknown>) => Sorter

export const comparing =
  (compare: Comparer): Plan =>
  ({ order, values, descending, onTie }) => {
    const directed: Comparer = descending ? (a, b) => compare(b, a) : compare
    return (from, to) => order.byComparing(from, to, values, directed, onTie)
  }

/** Builds a new column by applying `get` to each value, and sorts by that. */
const reading =
  (get: Get, plan: Plan): Plan =>
  ({ order, values, descending, onTie }) => {
    const { items } = order
    const read = new Array<unknown>(items.length)
    const sort = plan({ order, values: read, descending, onTie })
    return (from, to) => {
      for (let i = from; i < to; i++) read[items[i]!] = get(values[items[i]!])
      sort(from, to)
    }
  }

const reversing =
  (plan: Plan): Plan =>
  column =>
    plan({ ...column, descending: !column.descending })

/** Moves `null` and `undefined` to one end, and sorts the other values by `plan`. */
const placingNulls =
  (plan: Plan, nulls: 'first' | 'last' = 'last'): Plan =>
  column => {
    const { order, values, descending, onTie } = column
    const { items, digits } = order
    const sort = plan(column)
    const tied: OnTie = (from, to) => (values[items[from]!] == null ? onTie : sort)?.(from, to)
    return (from, to) => {
      let at = from
      while (at < to && values[items[at]!] != null) at++
      if (at === to) return sort(from, to)
      for (let i = from; i < to; i++) {
        const value = values[items[i]!]
        const digit = value == null ? (value === null ? 1 : 2) : nulls === 'last' ? 0 : 3
        digits[i] = descending ? -digit | 0 : digit
      }
      order.byDigits(from, to, tied)
    }
  }

const isDate = (value: unknown): boolean => isObject(value) && kindOf(value) === DATE

const byTime = /* @__PURE__ */ reading(
  date => (date as Date).getTime(),
  column => (from, to) => sortAppended(sortNumbers, column as SortColumn<number>, from, to),
)

const byComparing = /* @__PURE__ */ comparing(STRUCTURAL_ORDER.compare)

/**
 * An object may contain others of its class. Beyond this depth of nested classes, objects are
 * sorted with `compare`, which is safe on cycles.
 */
const MAX_OPEN_CLASSES = 8

/** Returns a test for objects that have the same class, `equals` and `compareTo` as `first`. */
function isLike(first: Props): (value: unknown) => boolean {
  const { equals, compareTo } = first
  const prototype = Reflect.getPrototypeOf(first)
  return value =>
    (value as Props | null)?.equals === equals &&
    (value as Props).compareTo === compareTo &&
    Reflect.getPrototypeOf(value as Props) === prototype
}

/** The plan for objects that all have the same declared class. */
function planOfClass(list: FieldList): Plan {
  const byFields = planOfList({ ...list, admits: undefined }) ?? byComparing
  // Unequal values may tie under a `using`. The class's own order refuses those, so ties are passed
  // to it.
  const plan = list.fields.some(field => field.using) ? chain(byFields, byComparing) : byFields
  return column => {
    const sort = plan(column)
    return (from, to) => {
      column.order.openClasses++
      sort(from, to)
      column.order.openClasses--
    }
  }
}

/**
 * Returns the `typeof` that all the values in a range share, if there is one.
 *
 * Shaped for the JIT: this loop has its own function. V8 compiles a long loop while it runs, and
 * would deoptimize that code on every later call that continues into another branch.
 */
function commonTypeIn(
  { order, values }: SortColumn<unknown>,
  from: number,
  to: number,
): string | undefined {
  const { items } = order
  const type = typeof values[items[from]!]
  for (let i = from + 1; i < to; i++) if (typeof values[items[i]!] !== type) return undefined
  return type
}

/**
 * Sorts a range by digits if it holds only strings, only numbers or only dates, by fields if it
 * holds one declared class, and otherwise by comparing.
 */
const structurally: Plan = column => {
  const { order, values } = column
  const { items } = order
  let sortDates: Sorter | undefined
  let sorters: Map<FieldList, Sorter> | undefined

  function areAll(from: number, to: number, holds: (value: unknown) => boolean): boolean {
    while (from < to && holds(values[items[from]!])) from++
    return from === to
  }

  function sorterOfObjects(from: number, to: number): Sorter {
    if (areAll(from, to, isDate)) return (sortDates ??= byTime(column))
    const first = values[items[from]!] as Props | null
    const list = order.openClasses < MAX_OPEN_CLASSES && first && declaredClassOf(first)?.list
    if (!list || kindOf(first) !== HAS_EQUALS || !areAll(from, to, isLike(first)))
      return byComparing(column)
    sorters ??= new Map()
    return sorters.get(list) ?? sorters.set(list, planOfClass(list)(column)).get(list)!
  }

  return (from, to) => {
    const type = commonTypeIn(column, from, to)
    if (type === 'string') sortAppended(sortStrings, column as SortColumn<string>, from, to)
    else if (type === 'number') sortAppended(sortNumbers, column as SortColumn<number>, from, to)
    else if (type === 'object') sorterOfObjects(from, to)(from, to)
    else byComparing(column)(from, to)
  }
}

function planOfField(field: FieldData): Plan {
  const byValue = field.using ? planOf(field.using) : structurally
  const directed = field.desc ? reversing(byValue) : byValue
  return reading(field.get, placesNulls(field) ? placingNulls(directed, field.nulls) : directed)
}

/**
 * Sorts by `first`, and breaks ties by `next`. The second sorter is created only when it is needed.
 */
const chain =
  (first: Plan, next: Plan): Plan =>
  column => {
    let sortTie: Sorter | undefined
    const onTie: OnTie = (from, to) => (sortTie ??= next(column))(from, to)
    return first({
      order: column.order,
      values: column.values,
      descending: column.descending,
      onTie,
    })
  }

function planOfList({ fields, admits }: FieldList): Plan | undefined {
  // There is no plan for a list that cannot compare, so that its own `compare` throws the error.
  if (fields.some(field => lacks(field, 'compare'))) return undefined
  const plans = fields.filter(isCompared).map(planOfField)
  if (admits) plans.push(comparing(compareBases))
  return plans.length > 0 ? plans.reduceRight((next, first) => chain(first, next)) : undefined
}

function planOfWrapper({ role, items, list }: Wrapper): Plan | undefined {
  if (role === 'reversed') return reversing(planOf(items()[0]!))
  if (role === 'nullable') return placingNulls(planOf(items()[0]!))
  return list && planOfList(list)
}

function planOfShape(shape: Shape | undefined): Plan | undefined {
  switch (shape?.type) {
    case 'structural':
      return shape.forOnePlace && placingNulls(structurally)
    case 'leaf':
      return shape.sortKey && reading(shape.sortKey as Get, structurally)
    case 'wrapper':
      return planOfWrapper(shape)
    case 'fields':
      return planOfList(shape)
    default:
      return undefined
  }
}

export const planOf = (instance: Instance): Plan =>
  planOfShape(shapeOf(instance)) ?? comparing(compareOf(instance))
