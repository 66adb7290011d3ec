import type { AnyInstance, Having, ValueOf } from '../typeclass/instances.js'
import { mix, SEED } from '../typeclass/mix.js'
import { combine, operationsOf } from './combine.js'

/**
 * Tuples, with an instance for each position.
 *
 * @example
 * tupleOf(ignoreCase, structural<number>()).equals(['a', 1], ['A', 1]) // true
 */
export function tupleOf<Is extends readonly AnyInstance[]>(
  ...items: Is
): Having<keyof Is[number], { readonly [K in keyof Is]: ValueOf<Is[K]> }> {
  const parts = items.map((item, i) => operationsOf('tupleOf', item, `argument ${i + 1}`))
  return combine<readonly unknown[]>(
    items,
    {
      equals(a, b) {
        for (let i = 0; i < parts.length; i++) if (!parts[i]!.equals(a[i], b[i])) return false
        return true
      },
      hash(a) {
        let result = SEED
        for (let i = 0; i < parts.length; i++) result = mix(result, parts[i]!.hash(a[i]))
        return result
      },
      compare(a, b) {
        for (let i = 0; i < parts.length; i++) {
          const order = parts[i]!.compare(a[i], b[i])
          if (order !== 0) return order
        }
        return 0
      },
      show: a => `[${parts.map((part, i) => part.show(a[i])).join(', ')}]`,
    },
    { kind: 'tuple', items: items },
  )
}
