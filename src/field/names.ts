import type { Accessor, FieldData, Get } from './data.js'
import { parsePath } from './parsePath.js'
import { unescape } from './tokens.js'

/** By source text, because a one-line override makes new closures on every call. */
const paths = /* @__PURE__ */ new Map<string, string | undefined>()
const MOST_PATHS = 10_000

export const sourceOf = (get: Accessor<unknown>): string => Function.prototype.toString.call(get)

/** The path that an accessor reads, if it does nothing else. */
export function pathOf(get: Accessor<unknown>): string | undefined {
  const source = sourceOf(get)
  if (!paths.has(source)) {
    if (paths.size >= MOST_PATHS) paths.clear()
    paths.set(source, parsePath(source))
  }
  return paths.get(source)
}

export const nameOf = (field: FieldData): string | undefined =>
  field.name ?? pathOf(field.source ?? field.get)

/** How an error refers to a field: `field "tags"`, or `field 2`. */
export function labelOf(field: FieldData, index: number): string {
  const name = nameOf(field)
  return `field ${name === undefined ? index + 1 : JSON.stringify(name)}`
}

export const wordsIn = (get: Get): string[] =>
  unescape(sourceOf(get)).split(/[^\p{ID_Continue}$]+/u)
