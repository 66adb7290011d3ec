import {
  arrayOf,
  byReference,
  derive,
  type Derived,
  eitherOf,
  eqBy,
  field,
  type Hash,
  ignoreCase,
  lazy,
  mapOf,
  nullable,
  optionOf,
  recordOf,
  setOf,
  structural,
  sumOf,
  tupleOf,
  unordered,
} from 'eqby'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { expectTypeOf, test } from 'vitest'

const number = structural<number>()

test('a result has the abilities that all its arguments have', () => {
  expectTypeOf(arrayOf(ignoreCase)).toEqualTypeOf<Derived<readonly string[]>>()
  expectTypeOf(nullable(S.Eq)).toEqualTypeOf<Eq<string | null | undefined>>()
  expectTypeOf(tupleOf(ignoreCase, number)).toEqualTypeOf<Derived<readonly [string, number]>>()
  expectTypeOf(recordOf(number)).toEqualTypeOf<Derived<Readonly<Record<string, number>>>>()
  expectTypeOf(setOf(byReference)).toExtend<Hash<ReadonlySet<object>>>()
  expectTypeOf(mapOf(S.Ord, number)).toExtend<Ord<ReadonlyMap<string, number>>>()
  expectTypeOf(optionOf(number)).toEqualTypeOf<Derived<Option<number>>>()
  expectTypeOf(eitherOf(S.Eq, number)).toEqualTypeOf<Eq<Either<string, number>>>()
  expectTypeOf<keyof ReturnType<typeof unordered<typeof S.Ord>>>().toEqualTypeOf<
    'equals' | 'compare'
  >()
  expectTypeOf(tupleOf(S.Ord, byReference)).toEqualTypeOf<Eq<readonly [string, unknown]>>()
})

interface Circle {
  _tag: 'Circle'
  radius: number
}
interface Square {
  _tag: 'Square'
  side: number
}
const circle = derive<Circle>(c => c.radius)
const square = derive<Square>(s => s.side)

test('sumOf is exhaustive', () => {
  sumOf('_tag', { Circle: circle, Square: square }) satisfies Derived<Circle | Square>
  sumOf('_tag', {
    Circle: eqBy<{ radius: number }>(c => c.radius),
    Square: structural(),
  }) satisfies Eq<Circle | Square>
  sumOf('_tag', { Circle: eqBy(c => c.radius), Square: square }) satisfies Eq<Circle | Square>
  // @ts-expect-error a case is missing
  sumOf('_tag', { Circle: circle }) satisfies Eq<Circle | Square>
  // @ts-expect-error a case is missing, though the instance would do for both
  sumOf('_tag', { Circle: structural<Circle | Square>() }) satisfies Eq<Circle | Square>
  // @ts-expect-error the cases are swapped
  sumOf('_tag', { Circle: square, Square: circle })
  // @ts-expect-error no such tag
  sumOf('kind', { Circle: circle, Square: square }) satisfies Eq<Circle | Square>
})

test('lazy closes a recursive type', () => {
  interface Tree {
    children: Tree[]
  }
  const tree: Derived<Tree> = derive(field(t => t.children, { using: arrayOf(lazy(() => tree)) }))
  expectTypeOf(lazy(() => S.Eq)).toEqualTypeOf<Eq<string>>()
})
