import { groupBy, hashBy, HashMap, HashSet, ignoreCase, structural } from 'eqby'
import { pipe } from 'fp-ts/lib/function.js'
import * as S from 'fp-ts/lib/string.js'
import { expectTypeOf, test } from 'vitest'

declare const points: { x: number; name: string }[]

test('they pass for read-only native collections', () => {
  new HashSet(ignoreCase) satisfies ReadonlySet<string>
  new HashMap(ignoreCase, [['a', 1]]) satisfies ReadonlyMap<string, number>
})

test('the type of key is inferred, and a Hash is demanded', () => {
  expectTypeOf(new HashSet(structural(), points)).toEqualTypeOf<HashSet<(typeof points)[0]>>()
  expectTypeOf(new HashSet(hashBy<(typeof points)[0]>(p => p.x)).has)
    .parameter(0)
    .toEqualTypeOf<(typeof points)[0]>()
  expectTypeOf(
    pipe(
      points,
      groupBy(ignoreCase)(p => p.name),
    ),
  ).toEqualTypeOf<HashMap<string, typeof points>>()
  // @ts-expect-error no hash
  new HashSet(S.Eq)
})
