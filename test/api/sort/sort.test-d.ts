import {
  contramap,
  copy,
  type Derived,
  desc,
  type Hash,
  hashBy,
  ignoreCase,
  memoize,
  ordBy,
  reverse,
  sort,
  structural,
  takeSorted,
  textOrder,
  tupleOf,
} from 'eqby'
import { reconcile } from 'eqby/report'
import { pipe } from 'fp-ts/lib/function.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { expectTypeOf, test } from 'vitest'

interface User {
  email: string
  age: number
}

declare const users: User[]
declare const ada: User

test('sort and takeSorted infer the type of the items', () => {
  expectTypeOf(pipe(users, sort(ordBy(desc(u => u.age))))).toEqualTypeOf<User[]>()
  expectTypeOf(
    pipe(
      users,
      takeSorted(
        ordBy(u => u.age),
        3,
      ),
    ),
  ).toEqualTypeOf<User[]>()
  expectTypeOf(sort(ordBy<{ age: number }>(u => u.age))(users)).toEqualTypeOf<User[]>()
  expectTypeOf(pipe(['a'], sort(reverse(textOrder())))).toEqualTypeOf<string[]>()
  // @ts-expect-error a typo
  pipe(users, sort(ordBy(u => u.aeg)))
})

test('contramap and reverse keep the abilities', () => {
  const email = (u: User) => u.email
  expectTypeOf(pipe(ignoreCase, contramap(email), reverse)).toEqualTypeOf<Derived<User>>()
  expectTypeOf(pipe(textOrder('en'), reverse, contramap(email))).toEqualTypeOf<Derived<User>>()
  pipe(S.Ord, contramap(email)) satisfies Ord<User>
  contramap(email)(structural()) satisfies Derived<User>
  // @ts-expect-error no hash
  pipe(S.Ord, contramap(email)) satisfies Hash<User>
  // @ts-expect-error not a string
  contramap((u: User) => u.age)(ignoreCase)
})

test('copy checks its changes', () => {
  expectTypeOf(pipe(ada, u => copy(u, { age: 1 }))).toEqualTypeOf<User>()
  class Counter {
    n = 0
    next() {
      return copy(this, { n: this.n + 1 })
    }
  }
  expectTypeOf(new Counter().next()).toEqualTypeOf<Counter>()
  copy(ada, {} as Partial<User>)
  // @ts-expect-error no such key
  copy(ada, { aeg: 1 })
  // @ts-expect-error not a number
  copy(ada, { age: '1' })
})

test('memoize and reconcile keep their types', () => {
  const length = memoize((text: string) => text.length, { using: tupleOf(ignoreCase) })
  expectTypeOf(length('a')).toBeNumber()
  const { changed } = reconcile(users, new Set(users), { key: hashBy(u => u.email) })
  expectTypeOf(changed[0]!.before).toEqualTypeOf<User>()
  // @ts-expect-error a typo
  reconcile(users, users, { key: hashBy(u => u.emial) })
})
