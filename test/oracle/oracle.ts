// The rules of docs/reference/equality.md, written the slow and obvious way. Nothing here comes from src.

export class Parcel {
  constructor(public content) {}
}

export const NO_ORDER = Symbol('no order')

const isObject = value => typeof value === 'object' && value !== null

/** In the order in which they sort. */
const KINDS = {
  array: Array.isArray,
  bytes: value => value instanceof Uint8Array,
  record: value => [Object.prototype, null].includes(Object.getPrototypeOf(value)),
  set: value => value instanceof Set,
  map: value => value instanceof Map,
  date: value => value instanceof Date,
  number: value => value instanceof Number,
  pattern: value => value instanceof RegExp,
  url: value => value instanceof URL,
  error: value => value instanceof Error,
  // A test's own class, whose methods compare `x` and then `y`.
  point: value => 'equals' in value,
  parcel: value => value instanceof Parcel,
  opaque: () => true,
}

const kindOf = value => Object.keys(KINDS).find(kind => KINDS[kind](value))

/** What counts in an object, as a list. The order of a set's or a map's list does not count. */
function partsOf(value) {
  const kind = kindOf(value)
  if (['array', 'bytes', 'set', 'map'].includes(kind)) return [...value]
  if (kind === 'date' || kind === 'number') return [Number(value)]
  if (kind === 'pattern' || kind === 'url') return [String(value)]
  if (kind === 'error') return [value.message, value.cause]
  if (kind === 'point') return [value.x, value.y]
  return Object.keys(value)
    .sort()
    .flatMap(key => [key, value[key]])
}

function objectsIn(root) {
  const found = new Set([root].filter(isObject))
  for (const object of found) {
    const parts = kindOf(object) === 'map' ? partsOf(object).flat() : partsOf(object)
    for (const part of parts.filter(isObject)) found.add(part)
  }
  return [...found]
}

/** Whether some way of pairing the lists makes all pairs match. It tries them all. */
const canPair = ([x, ...xs], ys, match) =>
  ys.length === 0 || ys.some((y, i) => match(x, y) && canPair(xs, ys.toSpliced(i, 1), match))

/**
 * The equality of all that `roots` can reach. It starts from "all objects are equal", and strikes
 * out pairs whose parts differ until none is left to strike.
 */
export function equalityAmong(roots) {
  const objects = objectsIn([...roots])
  const alike = new Map(objects.map(object => [object, new Set(objects)]))
  const equals = (a, b) => (isObject(a) ? alike.get(a).has(b) : [a].includes(b))
  function matches(a, b) {
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (kind === 'opaque') return a === b
    const [xs, ys] = [partsOf(a), partsOf(b)]
    if (xs.length !== ys.length) return false
    if (kind === 'set') return canPair(xs, ys, equals)
    if (kind === 'map') return canPair(xs, ys, (x, y) => equals(x[0], y[0]) && equals(x[1], y[1]))
    return xs.every((x, i) => equals(x, ys[i]))
  }
  for (let struck = true; struck;) {
    struck = false
    for (const [a, partners] of alike) {
      for (const b of partners) if (!matches(a, b)) struck = partners.delete(b)
    }
  }
  return equals
}

function rankOf(value) {
  if (isObject(value)) return 7 + Object.keys(KINDS).indexOf(kindOf(value))
  if (value == null) return value === null ? 100 : 101
  const types = ['boolean', 'number', 'NaN', 'bigint', 'string', 'symbol', 'function']
  return types.indexOf(Number.isNaN(value) ? 'NaN' : typeof value)
}

/** The first difference decides. It throws `NO_ORDER` if there is none, or if it has no order. */
export function compare(equals, a, b, path = []) {
  if (equals(a, b)) return 0
  if (rankOf(a) !== rankOf(b)) return Math.sign(rankOf(a) - rankOf(b))
  if (typeof a === 'symbol' || typeof a === 'function') throw NO_ORDER
  if (!isObject(a)) return a < b ? -1 : 1
  const kind = kindOf(a)
  if (kind === 'opaque' || path.some(([x, y]) => x === a && y === b)) throw NO_ORDER
  const parts = (x, y) => compare(equals, x, y, [...path, [a, b]])
  const lists = (xs, ys) =>
    xs.slice(0, ys.length).reduce((order, x, i) => order || parts(x, ys[i]), 0) ||
    Math.sign(xs.length - ys.length)
  if (kind !== 'set' && kind !== 'map') return lists(partsOf(a), partsOf(b))
  const sorted = members => [...members].map(it => (kind === 'set' ? [it] : it)).sort(lists)
  return lists(sorted(a).flat(), sorted(b).flat())
}

/** Whether a value leads back into itself, or to something that has no order. */
export const mayLackOrder = value =>
  objectsIn([value]).some(object => {
    const parts = kindOf(object) === 'map' ? partsOf(object).flat() : partsOf(object)
    const unordered = parts.some(part => ['symbol', 'function'].includes(typeof part))
    return unordered || kindOf(object) === 'opaque' || objectsIn(parts).includes(object)
  })

/** It knows only the texts that the tests make: words, which print bare, and digits, which do not. */
export function show(value, path = []) {
  if (typeof value === 'string') return /^[a-z]+$/i.test(value) ? value : `"${value}"`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `[Function ${value.name}]`
  if (!isObject(value)) return String(value)
  if (path.includes(value)) return '[Circular]'
  const part = it => show(it, [...path, value])
  const list = items => [...items].map(part).join(', ')
  const named = entries => [...entries].map(([k, v]) => `${part(k)} = ${part(v)}`).join(', ')
  return {
    array: () => `[${list(value)}]`,
    bytes: () => `Uint8Array[${list(value)}]`,
    record: () => `{${named(Object.entries(value))}}`,
    set: () => `Set(${list(value)})`,
    map: () => `Map(${named(value)})`,
    date: () => value.toJSON() ?? 'Invalid Date',
    number: () => `Number(${value})`,
    pattern: () => String(value),
    url: () => value.href,
    error: () => String(value),
    point: () => `Point(x = ${part(value.x)}, y = ${part(value.y)})`,
    parcel: () => `Parcel(${named(Object.entries(value))})`,
    opaque: () => 'WeakMap()',
  }[kindOf(value)]()
}
