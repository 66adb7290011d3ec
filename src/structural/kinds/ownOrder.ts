/** How an object of a class says for itself where it sorts. */
import { rankOfMethod } from '../../typeclass/classes.js'
import { natural, type Ordering, sign } from '../../typeclass/instances.js'
import type { Props } from '../../typeclass/objects.js'
import type { Method } from '../../typeclass/protocol.js'
import type { Kind, Rules } from '../Kind.js'

type Order = Kind<Props>['compare']

function numberOf(value: Props): unknown {
  const { valueOf } = value as { valueOf?: unknown }
  if (typeof valueOf !== 'function' || valueOf === Object.prototype.valueOf) return undefined
  try {
    const number: unknown = valueOf.call(value)
    return typeof number === 'number' || typeof number === 'bigint' ? number : undefined
  } catch {
    // Some throw on purpose, to keep `<` from being used on them.
    return undefined
  }
}

/** An own `cmp`, or one that takes two values, is what a heap or a tree sorts its items by. */
const hasMethod = (value: Props, key: string): boolean =>
  typeof value[key] === 'function' && value[key].length < 2 && !Object.hasOwn(value, key)

function orderKeyOf(value: Props): string | undefined {
  if (typeof value.compareTo === 'function') return 'compareTo'
  if (hasMethod(value, 'cmp')) return 'cmp'
  if (hasMethod(value, 'comparedTo')) return 'comparedTo'
  return numberOf(value) === undefined ? undefined : 'valueOf'
}

/** Objects with no method come last. */
const familyOf = (value: Props, key: string | undefined): string =>
  key === undefined ? '~' : rankOfMethod(value, key)

function ask(a: Props, b: Props, key: string): Ordering {
  if (key === 'valueOf') {
    const [left, right] = [numberOf(a) as number, numberOf(b) as number]
    return natural(left, right) || natural(left !== left, right !== right)
  }
  const method = a[key] as (this: Props, other: Props) => number | null
  const order = method.call(a, b)
  if (key === 'compareTo' || (order !== null && order === order)) return sign(order!)
  // One of them is a NaN, which is not even level with itself. It sorts last.
  return natural(method.call(a, a) !== 0, method.call(b, b) !== 0)
}

function byFamilyAndMethod(a: Props, b: Props, rules: Rules): Ordering {
  const key = orderKeyOf(a)
  const otherKey = orderKeyOf(b)
  // Only `compareTo` promises to agree with equality.
  if ((key ?? otherKey ?? 'compareTo') !== 'compareTo' && rules.equals(a, b)) return 0
  const related = key === otherKey && (key === undefined || a[key] === b[key])
  const order = related ? 0 : natural(familyOf(a, key), familyOf(b, otherKey))
  return order || (key !== undefined && key === otherKey ? ask(a, b, key) : 0)
}

/**
 * Asks the objects, if both have the same method, and breaks a tie by `otherwise`. A shared
 * `compareTo` is called from here, which saves two stack frames for each level.
 */
export const byOwnOrder =
  (otherwise: Order): Order =>
  (a, b, rules) =>
    (typeof a.compareTo === 'function' && a.compareTo === b.compareTo
      ? sign((a.compareTo as Method)(b) as number)
      : byFamilyAndMethod(a, b, rules)) || otherwise(a, b, rules)
