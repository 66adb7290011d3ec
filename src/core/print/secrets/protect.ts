/**
 * Rule 1: a secret or a mask protects the properties that its accessor reads. This file marks them,
 * before anything is printed.
 */
import type { Column, Columns } from '../../field/Column.js'
import { type Get, isSecretOrMasked } from '../../field/data.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { hasSource, pathOf, sourceOf } from '../../field/names.js'
import { tokenize } from '../../field/tokens.js'
import { identityOf } from '../../internal/identity.js'
import { getterOf, isObject } from '../../internal/objects.js'
import { keyingOf } from '../../internal/protocol.js'
import { attempt } from '../../internal/refusal.js'
import { search } from '../../internal/search.js'
import { valuesIn } from '../../kind/contents.js'
import type { KindName } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { inOneOutput } from '../../walk/printing.js'
import { columnsOf } from '../columns.js'
import { printsItself } from '../ownText.js'
import { findings, mark, marksOn, notes } from './state.js'
import { listsOf } from './probe.js'
import {
  conceals,
  forEachSecretList,
  mayConceal,
  type Searched,
  type Shaped,
  shapeFor,
  UNREADABLE,
} from './search.js'
import { canWatch, isGetter, type Read, type Trace, trace } from './trace.js'

/**
 * A one-line `toString` makes its fields anew on each call, so a field is known by its text. With no
 * text it is known by its path, or else is like no other.
 */
export const idOf = ({ name, get }: Column): string =>
  `${name} ${hasSource(get) ? sourceOf(get) : (pathOf(get) ?? `#${identityOf(get)}`)}`

/** Whether a field is a plain path, or is named after the property that it has read. */
export const isPath = ({ name, get }: Column, { key }: Read): boolean =>
  name === key || pathOf(get) !== undefined

/** A function that does nothing but read one `#private` field, as written or compiled. */
const READS_PRIVATE_FIELD =
  /^[^.[#]*(?:\.#[\p{ID_Continue}$]+|private_?(?:field)?_?get\([^().]*\))[;\s}]*$/iu

/** Whether an accessor, or the getter under `key`, gives one `#private` field as it is. */
export const isPrivateField = (get: Get, holder: object, key = pathOf(get)): boolean =>
  [get, getterOf(holder, key ?? '')].some(
    it => it && READS_PRIVATE_FIELD.test(tokenize(sourceOf(it)).join('')),
  )

/** A date or a number of any library. */
const HAS_NO_PARTS: readonly KindName[] = [
  'date',
  'instant',
  'temporal',
  'zoned',
  'luxon',
  'duration',
  'integer',
  'decimal',
]

/** Whether every part of a value that an accessor has read is a read of its own. */
const hidesNoReads = (value: unknown, { complete }: Trace): boolean =>
  !isObject(value) || HAS_NO_PARTS.includes(kindOf(value).name) || (complete && canWatch(value))

function protect({ owner, key }: Read, secret: unknown, mask?: Printer, reader?: string): void {
  notes().secrets.add(secret)
  const { protections } = mark(owner)
  const { mask: earlier, readers } = protections.get(key) ?? { mask, readers: new Set() }
  protections.set(key, {
    secret,
    mask: earlier === mask ? mask : undefined,
    readers: readers.add(reader),
  })
}

function markReads(field: Column, holder: object, mask: Printer | undefined): void {
  const traced = trace(field.get, holder)
  const { result, complete } = traced
  // A mask for the whole object reads no property.
  if (mask && result === holder) return
  const reads = traced.reads.filter(({ owner, key }) => key !== 'length' || !Array.isArray(owner))
  for (const { owner, key } of reads) {
    mark(owner).read.add(key)
    mark(owner).inner ||= owner !== holder
  }
  // An object that it only passes through keeps its other properties.
  const passed = new Set<unknown>(traced.isNew ? [] : traced.reads.map(read => read.owner))
  const used = reads.filter(({ value }) => value === result || !passed.has(value))
  const last = traced.reads.at(-1)
  const hasOneSource = used.filter(read => !isGetter(read)).length === 1
  for (const read of used) {
    // One of several sources equals the result only by chance, as a price does if it is times 1.
    const isResult =
      Object.is(read.value, result) && (isGetter(read) ? read === last : hasOneSource)
    const isComputed = !(isResult && isPath(field, read)) && hidesNoReads(read.value, traced)
    protect(read, result, isResult ? mask : undefined, isComputed ? idOf(field) : undefined)
    if (!isComputed && read.owner !== holder) mark(read.owner).innerKeys.push(read.key)
  }
  // A getter may get its value from anywhere, unless it is seen to give one property as it is.
  const isPlaced =
    hasOneSource && !isObject(result) && used.every(read => Object.is(read.value, result))
  const marks = mark(holder)
  if (!complete && isPrivateField(field.get, holder)) marks.privates.push(result)
  else if (!complete || (last && isGetter(last) && !isPlaced)) {
    marks.unplaced.push(result)
    marks.unknown ||= !complete
  }
}

const concealedIn = ([list, holder]: Shaped<FieldList>): Columns =>
  columnsOf(list.fields, [holder]).filter(isSecretOrMasked)

function markList(list: FieldList, holder: object): void {
  const marks = mark(holder)
  for (const column of concealedIn([list, holder])) {
    const mask = typeof column.show === 'function' ? column.show : undefined
    marks.fields.push(column)
    if (!column.isFound) markReads(column, holder, mask)
    else {
      const value = attempt(() => column.get(holder))
      protect({ owner: holder, key: column.name!, value }, value, mask)
      // A mask for every property must not hide its own columns.
      if (!mask) marks.read.add(column.name!)
    }
  }
}

/** Marks all the secrets that a value has under a shape, at any depth. */
export function markSecrets(shape: Searched, root: unknown): void {
  function markPart([list, holder]: Shaped): void {
    if (list === UNREADABLE) {
      // Printing throws if it goes that far, but a format may take the value as a whole.
      for (const object of [root, holder].filter(isObject)) mark(object).unknown = true
    } else if (isObject(holder)) attempt(() => markList(list as FieldList, holder))
  }
  if (mayConceal(shape)) inOneOutput(() => forEachSecretList([shape, root], markPart))
}

/** Marks the secrets that an object declares itself, or for the keys of a hash collection. */
export function markDeclared(object: object): void {
  const instance = keyingOf(object)?.instance
  if (!instance && !listOfObject(object) && !printsItself(object)) return
  const { marked } = notes()
  if (marked.size === marked.add(object).size) return
  const shape = instance && shapeFor(instance)
  const keys = shape && mayConceal(shape) ? (object as ReadonlySet<unknown>).keys() : []
  const declared: Shaped[] = shape
    ? Array.from(keys, (key): Shaped => [shape, key])
    : listsOf(object)
  for (const shaped of declared) {
    markSecrets(...shaped)
    if (conceals(...shaped)) mark(object)
  }
}

/** A search of this many values is cheap. */
export const FEW = 100

function isAnyMarked(objects: ReadonlySet<unknown> | undefined): boolean {
  if (!objects) return false
  for (const marked of notes().marks.keys()) if (objects.has(marked)) return true
  return false
}

/** Whether there is a secret anywhere inside. `undefined` if that takes more than `most` values. */
export function holdsSecret(root: unknown, most?: number): boolean | undefined {
  if (!isObject(root)) return false
  const { clean, reached } = findings()
  if (isAnyMarked(reached.get(root))) return true
  function isMarked(value: unknown): boolean {
    if (!isObject(value) || clean.has(value)) return false
    markDeclared(value)
    return marksOn(value) !== undefined
  }
  const found = new Set<unknown>([root])
  const holds = search(found, value => (clean.has(value) ? [] : valuesIn(value)), isMarked, most)
  if (holds === false) for (const object of found) clean.add(object)
  if (holds && found.size > FEW) reached.set(root, found)
  return holds
}

/** Whether an object has a list of its own, and no other list has marked it. */
export function hasOnlyOwnMarks(object: object): boolean {
  const own = listsOf(object).filter(([, value]) => value === object)
  const ids = own.flatMap(concealedIn).map(idOf)
  const { inner, fields = [] } = marksOn(object) ?? {}
  return own.length > 0 && !inner && fields.every(field => ids.includes(idOf(field)))
}
