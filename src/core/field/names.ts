/** Names a field after the path that its accessor reads, such as `home.city`. */
import { type Accessor, type FieldData, type Get, keyReadBy } from './data.js'
import { followPath } from './followPath.js'
import { isAllFields } from './groups.js'
import { parsePath } from './parsePath.js'
import { unescape } from './tokens.js'

/**
 * Caches paths by source text and not by function, because a method that calls a builder creates
 * new closures each time it runs.
 */
const pathsBySource = /* @__PURE__ */ new Map<string, string | undefined>()
const MAX_CACHED_PATHS = 10_000

/**
 * Returns the source text of an accessor. For one made by `props`, it returns the text that a user
 * would have written. That text is never run.
 */
export function sourceOf(get: Accessor<unknown>): string {
  const key = keyReadBy(get)
  return key === undefined ? Function.prototype.toString.call(get) : `_=>_[${JSON.stringify(key)}]`
}

/** Hermes returns this placeholder in place of a function's body. */
const isSourceHidden = (source: string): boolean => source.endsWith('{ [bytecode] }')

export const hasSource = (get: Get): boolean => !isSourceHidden(sourceOf(get))

const pathsByAccessor = /* @__PURE__ */ new WeakMap<Get, string | undefined>()

/** The path that an accessor reads, if it does nothing else. */
export function pathOf(get: Accessor<unknown>): string | undefined {
  const source = sourceOf(get)
  if (!pathsBySource.has(source)) {
    if (isSourceHidden(source)) {
      if (!pathsByAccessor.has(get)) pathsByAccessor.set(get, followPath(get))
      return pathsByAccessor.get(get)
    }
    if (pathsBySource.size >= MAX_CACHED_PATHS) pathsBySource.clear()
    pathsBySource.set(source, parsePath(source))
  }
  return pathsBySource.get(source)
}

export const nameOf = (field: FieldData): string | undefined => field.name ?? pathOf(field.get)

/**
 * Returns the words in a function's source, or `undefined` if the engine hides the source. Callers
 * treat each word as a property that the function may read.
 */
export const wordsIn = (get: Get): string[] | undefined =>
  hasSource(get) ? unescape(sourceOf(get)).split(/[^\p{ID_Continue}$]+/u) : undefined

/** The names of the automatic fields that an explicit one replaces. */
export const replacedBy = (field: Pick<FieldData, 'name' | 'get'>): (string | undefined)[] =>
  isAllFields(field) ? [] : [field.name, pathOf(field.get)]
