/** Searches everything inside a value, including the parts that its `Eq` would ignore. */
import { isObject, ownValueOf } from '../internal/objects.js'
import { search } from '../internal/search.js'
import { ARRAY, isOrdinary, MAP, SET } from './Kind.js'
import { kindOf } from './kindOf.js'

/** The values that code could find directly inside a value. Getters are not run. */
export function valuesIn(value: unknown): Iterable<unknown> {
  if (!isObject(value)) return []
  const kind = kindOf(value)
  if (kind === ARRAY || kind === SET || kind === MAP) return value as Iterable<unknown>
  if (kind.contentOf) return [kind.contentOf(value as never)]
  return isOrdinary(kind) ? Reflect.ownKeys(value).map(key => ownValueOf(value, key)) : []
}

/** Whether a value, or anything inside it, passes the test. */
export const contains = (root: unknown, test: (value: unknown) => boolean): boolean =>
  search(new Set([root]), valuesIn, test)!
