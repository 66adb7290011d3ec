import { isObject } from '../typeclass/check.js'
import { classNameOf } from './classes.js'
import { contentOf, elementsOf } from './content.js'
import { guardShow, type Printer } from './guardShow.js'
import { kindOf, RECORD, tagOf, WRAPPER } from './kind.js'
import { KEYED_BY, keyedBy, type Props } from './protocol.js'
import { layOut, oneLine, type PrintedEntry, showString } from './text.js'

export type Shower = (value: unknown) => string

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return showString(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'function') return oneLine(String(value))
  return typeof value.name === 'string' && value.name
    ? `[Function ${oneLine(value.name)}]`
    : '[Function]'
}

// The loops in this file are not `map` calls, which would take two more stack frames per level.

export function showArray(values: ArrayLike<unknown>, showItem: Shower = show): string {
  let text = ''
  for (let i = 0; i < values.length; i++) text += (i > 0 ? ', ' : '') + showItem(values[i])
  return `[${text}]`
}

export function showRecord(record: Props, showValue: Shower = show): string {
  const keys = Object.keys(record)
  const entries: PrintedEntry[] = []
  for (let i = 0; i < keys.length; i++) entries.push([keys[i], showValue(record[keys[i]!])])
  return layOut(classNameOf(record), entries)
}

export function showSet(set: Iterable<unknown>, showItem = keyedBy(set)?.show): string {
  return `${KEYED_BY in set ? 'HashSet' : 'Set'}(${showArray([...set], showItem).slice(1, -1)})`
}

export function showMap(
  map: ReadonlyMap<unknown, unknown>,
  showKey = keyedBy(map)?.show ?? show,
  showValue = show,
): string {
  const entries: string[] = []
  for (const entry of map) entries.push(`${showKey(entry[0])} = ${showValue(entry[1])}`)
  return `${KEYED_BY in map ? 'HashMap' : 'Map'}(${entries.join(', ')})`
}

function showWrapper(value: object): string {
  const tag = tagOf(value)
  const content = contentOf(value)
  if (tag === 'Date') return Number.isNaN(content) ? 'Invalid Date' : (value as Date).toISOString()
  return /^(?:RegExp|URL)/.test(tag) ? oneLine(content as string) : `${tag}(${show(content)})`
}

/** Whether the object has a `toString` other than that of `Object`, in any realm. */
export function printsItself(value: object): boolean {
  const method: unknown = Reflect.get(value, 'toString')
  if (typeof method !== 'function') return false
  let root = value
  for (let next = Reflect.getPrototypeOf(root); next; next = Reflect.getPrototypeOf(root))
    root = next
  return root === value || method !== Reflect.get(root, 'toString')
}

const showItself = (value: { toString(): unknown }): string => oneLine(String(value.toString()))

const BY_KIND: readonly Printer[] = [
  showArray,
  (value: object) => tagOf(value) + showArray(elementsOf(value)),
  showRecord,
  showSet,
  showMap,
  showWrapper,
]

/** The default way to print a value. It always gives one line. */
export const show: Shower = /* @__PURE__ */ guardShow(value => {
  if (!isObject(value)) return showPrimitive
  const kind = kindOf(value)
  if ((kind === RECORD || kind > WRAPPER) && printsItself(value)) return showItself
  return BY_KIND[kind] ?? showRecord
})
