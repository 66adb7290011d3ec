import {
  difference,
  groupBy,
  HashMap,
  HashSet,
  intersection,
  memoize,
  structural,
  union,
  uniq,
} from 'eqby'
import { expect, test } from 'vitest'

const any = structural()

test.each([
  [/^HashMap: .*hash/i, () => new HashMap(1)],
  [/^HashMap: the entries /, () => new HashMap(any, 1)],
  [/^HashMap.getOrInsertComputed: the callback /, () => new HashMap(any).getOrInsertComputed(1, 2)],
  [/^HashMap.forEach: the callback /, () => new HashMap(any).forEach(1)],
  [/^HashSet: the items /, () => new HashSet(any, 1)],
  [/^HashSet.forEach: the callback /, () => new HashSet(any).forEach(1)],
  [/^HashSet: the other set /, () => new HashSet(any).union([1])],
  [/^uniq: /, () => uniq(any)(1)],
  [/^union: .*hash/i, () => union(1)],
  [/^union: /, () => union(any)(1)([])],
  [/^union: /, () => union(any)([])(1)],
  [/^intersection: /, () => intersection(1)],
  [/^difference: /, () => difference(1)],
  [/^groupBy: .*hash/i, () => groupBy(1)],
  [/^groupBy: the key /, () => groupBy(any)(1)],
  [/^groupBy: the items /, () => groupBy(any)(String)(1)],
  [/^memoize: .*max/, () => memoize(String, { max: 0 })],
])('the error names the function and the argument: %s', (message, call) => {
  expect(call).toThrow(message)
})
