import { type Accessor, type FieldData, type Get, keyReadBy } from './data.js'
import { followPath } from './followPath.js'
import { isAllFields } from './groups.js'
import { parsePath } from './parsePath.js'
import { unescape } from './tokens.js'

/** By source text, because a one-line override makes new closures on every call. */
const paths = /* @__PURE__ */ new Map<string, string | undefined>()
const MOST_PATHS = 10_000

/** An accessor from `props` reads as the one that a user would write. This text is never run. */
export function sourceOf(get: Accessor<unknown>): string {
  const key = keyReadBy(get)
  return key === undefined ? Function.prototype.toString.call(get) : `_=>_[${JSON.stringify(key)}]`
}

/** This is all that Hermes gives for the body of a function. */
const isHidden = (source: string): boolean => source.endsWith('{ [bytecode] }')

export const hasSource = (get: Get): boolean => !isHidden(sourceOf(get))

const followed = /* @__PURE__ */ new WeakMap<Get, string | undefined>()

/** The path that an accessor reads, if it does nothing else. */
export function pathOf(get: Accessor<unknown>): string | undefined {
  const source = sourceOf(get)
  if (!paths.has(source)) {
    if (isHidden(source)) {
      if (!followed.has(get)) followed.set(get, followPath(get))
      return followed.get(get)
    }
    if (paths.size >= MOST_PATHS) paths.clear()
    paths.set(source, parsePath(source))
  }
  return paths.get(source)
}

export const nameOf = (field: FieldData): string | undefined => field.name ?? pathOf(field.get)

/** The words in a function, and so the properties that it may read. `undefined` if it has no source. */
export const wordsIn = (get: Get): string[] | undefined =>
  hasSource(get) ? unescape(sourceOf(get)).split(/[^\p{ID_Continue}$]+/u) : undefined

/** The names of the automatic fields that an explicit one replaces. */
export const replacedBy = (field: Pick<FieldData, 'name' | 'get'>): (string | undefined)[] =>
  isAllFields(field) ? [] : [field.name, pathOf(field.get)]
