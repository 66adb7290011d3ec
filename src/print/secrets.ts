/** Marks the places that secret and masked fields are made from, before anything is printed. */
import { type Get, isConcealed } from '../field/data.js'
import { listOfObject } from '../field/FieldList.js'
import { pathOf, sourceOf, wordsIn } from '../field/names.js'
import { tokenize } from '../field/tokens.js'
import { isOrdinary } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import type { Printer } from '../typeclass/instances.js'
import { isObject } from '../typeclass/objects.js'
import { keyedBy, operationsBehind } from '../typeclass/protocol.js'
import type { Shape } from '../typeclass/Shape.js'
import { columnsOf } from './columns.js'
import { ownText } from './kinds.js'
import { conceals, mayConceal, secretListsIn, shapeFor } from './lists.js'
import { mark, notes } from './marks.js'
import { type Listed, probe } from './probe.js'
import { endsOnGetter, isMadeAnew, trace } from './trace.js'

/** A function that does nothing but read one `#private` field, as written or compiled. */
const READS_PRIVATE_FIELD =
  /^[^.[#]*(?:\.#[\p{ID_Continue}$]+|private_?(?:field)?_?get\([^().]*\))[;\s}]*$/iu

function getterOf(object: object | null, key: string): unknown {
  if (!object) return undefined
  const own = Reflect.getOwnPropertyDescriptor(object, key)
  return own ? own.get : getterOf(Reflect.getPrototypeOf(object), key)
}

/** Such a field is no property, so the properties are known to be safe. */
const isPrivateField = (get: Get, holder: object): boolean =>
  [get, getterOf(holder, pathOf(get) ?? '')].some(
    it =>
      typeof it === 'function' && READS_PRIVATE_FIELD.test(tokenize(sourceOf(it as Get)).join('')),
  )

function hide(owner: object, key: PropertyKey, secret: unknown, mask?: Printer): void {
  const { hidden, masks } = mark(owner)
  masks.set(key, hidden.has(key) && masks.get(key) !== mask ? undefined : mask)
  hidden.set(key, secret)
}

function touch(owner: object, key: PropertyKey): void {
  const { touched } = mark(owner)
  touched.add(key)
  // A getter may read other properties on another day.
  const getter = typeof key === 'string' && getterOf(owner, key)
  if (getter) for (const word of wordsIn(getter as Get)) touched.add(word)
}

function markReads(get: Get, holder: object, mask: Printer | undefined): void {
  const traced = trace(get, holder)
  const { reads, result, complete } = traced
  // A format for the whole object hides none of it.
  if (mask && result === holder) return
  const entered = new Set<unknown>(isMadeAnew(traced) ? [] : reads.map(read => read.owner))
  for (const { owner, key, value } of reads) {
    touch(owner, key)
    mark(owner).inner ||= owner !== holder
    // An object that it only passes through keeps its other properties.
    if (value === result) hide(owner, key, result, mask)
    else if (!entered.has(value)) hide(owner, key, result)
  }
  const marks = mark(holder)
  if (!complete && isPrivateField(get, holder)) marks.privates.push(result)
  else if (!complete || endsOnGetter(traced)) {
    marks.unplaced.push(result)
    marks.unknown ||= !complete
  }
}

function markList([list, holder]: Listed): void {
  if (!isObject(holder)) return
  mark(holder)
  for (const { key, get, show } of columnsOf(list.fields, [holder]).filter(isConcealed)) {
    const mask = typeof show === 'function' ? show : undefined
    if (key === undefined) markReads(get, holder, mask)
    else hide(holder, key, get(holder), mask)
    // A mask for every property must not hide its own columns.
    if (key !== undefined && !mask) mark(holder).touched.add(key)
  }
}

/** Marks all the secrets that a value has under a shape, at any depth. */
export function markSecrets(shape: Shape, value: unknown): void {
  if (!mayConceal(shape)) return
  try {
    for (const listed of secretListsIn(shape, value, notes().marked)) markList(listed)
  } catch {
    // The value does not fit the shape. Printing will say so, if it goes that far.
    if (isObject(value)) mark(value).unknown = true
  }
}

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function printsItself(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function' || method === Object.prototype.toString) return false
  let root = value
  for (let next = Reflect.getPrototypeOf(root); next; next = Reflect.getPrototypeOf(root))
    root = next
  return root === value || method !== Reflect.get(root, 'toString')
}

export const hasOurToString = (value: object): boolean =>
  operationsBehind(Reflect.get(value, 'toString')) !== undefined

/** What an object says of itself: by its class, its collection's instance, or its `toString`. */
function declarationsOf(object: object): (readonly [Shape, unknown])[] {
  const instance = keyedBy(object)?.instance
  if (instance) {
    const shape = shapeFor(instance)
    const keys = mayConceal(shape) ? (object as ReadonlySet<unknown>).keys() : []
    return Array.from(keys, key => [shape, key])
  }
  const list = listOfObject(object)
  const asks = isOrdinary(kindOf(object)) && !hasOurToString(object) && printsItself(object)
  const found = asks && probe(ownText, object).found
  return [...(list ? [[list, object] as const] : []), ...(found ? [found] : [])]
}

export function markDeclared(object: object): void {
  const { declared } = notes()
  if (declared.has(object)) return
  const declarations = declarationsOf(object)
  if (declarations.length > 0) declared.add(object)
  for (const [shape, value] of declarations) {
    markSecrets(shape, value)
    if (conceals(shape, value)) mark(object)
  }
}
