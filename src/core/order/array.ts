/** The order of arrays, item by item. An array sorts before a longer one that starts with it. */
import { compileCompare } from '../compile/compile.js'
import { type Can, type Comparer, type Ordering, sign } from '../typeclass/instances.js'
import { countSteps, current, isCostlySince } from '../walk/context.js'
import { withoutDirectCalls } from '../walk/direct.js'
import { SHORT_ARRAY } from '../walk/limit.js'
import { walkedCompare } from '../walk/order.js'

type List = ArrayLike<unknown>

export function compareArrays(a: List, b: List, item: Can<'compare'>): Ordering {
  if (a === b) return 0
  for (let i = 0; i < a.length && i < b.length; i++) {
    countSteps(1)
    const order = item.compare(a[i], b[i])
    if (order !== 0) return order
  }
  return sign(a.length - b.length)
}

export const arrayCompare = (item: Can<'compare'>): Comparer =>
  walkedCompare(() => compareArrays, item)

/** A short array skips the walk while its items are cheap, as in `compileArrayEquals`. */
export function compileArrayCompare(compare: Comparer, check?: (a: unknown) => void): Comparer {
  const byWalk = arrayCompare({ compare })
  // An item has proved costly, so skip the direct calls too, which would read it once more.
  const startOver = withoutDirectCalls(byWalk)
  return compileCompare(
    { compare, check, byWalk, startOver, current, countSteps, isCostlySince, sign },
    `
    if (a === b) return 0
    ${check ? 'if (!Array.isArray(a) || !Array.isArray(b)) check(a), check(b)' : ''}
    if (a.length > ${SHORT_ARRAY} || current.context?.orders) return byWalk(a, b)
    const start = countSteps(a.length)
    for (let i = 0; i < a.length && i < b.length; i++) {
      if (isCostlySince(start)) return startOver(a, b)
      const order = compare(a[i], b[i])
      if (order !== 0) return order
    }
    return sign(a.length - b.length)`,
  )
}
