// A user's library. All of it is exported, so every inferred type must be one that can be named.
import {
  allFields,
  arrayOf,
  CaseClass,
  caseClass,
  contramap,
  memoize,
  reverse,
  sort,
  takeSorted,
  uniq,
  derive,
  desc,
  eqBy,
  field,
  fieldsOf,
  groupBy,
  HashMap,
  HashSet,
  ignoreCase,
  intersection,
  ordBy,
  props,
  sumOf,
  tupleOf,
  withClassCheck,
} from 'eqby'
import { Data, fromCodec, Schemable, Value } from 'eqby/io-ts'
import * as J from 'eqby/java'
import { diff, reconcile, table } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import * as fc from 'fast-check'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as S from 'fp-ts/lib/string.js'
import * as t from 'io-ts'
import { interpreter, make } from 'io-ts/lib/Schema.js'

export interface User {
  name: string
  age: number
}

export const untyped = eqBy(
  e => e.first,
  e => e.last,
)
export const user = derive<User>(
  field(u => u.name, { using: ignoreCase }),
  desc(u => u.age),
  allFields(),
)
export const complete = derive(props<User>({ name: { using: ignoreCase }, age: false }))
export const extended = ordBy(user, u => u.name.length)
export const short = eqBy(props<User>({ name: S.Eq, age: false }))
export const genericProps = <T,>() => props<T>
export const propsOfUser = props<User>
export const sorted = RA.sort(user)([{ name: 'Ada', age: 36 }])
export const parts = [field((u: User) => u.name, { using: S.Eq }), ...fieldsOf(user)]
export const combined = [
  arrayOf(S.Ord),
  tupleOf(user, S.Eq),
  sumOf('kind', { user }),
  withClassCheck(user),
] as const
export const curried = [intersection(user), groupBy(user)] as const
export const everyday = [
  sort(user),
  takeSorted(reverse(user), 1),
  uniq(user),
  contramap((u: User) => u.name),
  memoize((n: number) => n),
  reconcile(sorted, sorted, { key: user }),
] as const
export const set: ReadonlySet<User> = new HashSet(user)
export const map: ReadonlyMap<User, number> = new HashMap<User, number>(user)
export const report = [table(sorted, { using: user }), diff(1, 2)]
export const java = J.hashBy<User>(field(u => u.age, { using: J.int }))
export const instances = [
  fromCodec(t.array(t.string)),
  interpreter(Schemable)(make(s => s.string)),
] as const

verifyLaws(ignoreCase, fc.string())

// @ts-expect-error a typo
eqBy<User>(u => u.nmae)
// @ts-expect-error no order
ordBy<User>(field(u => u.name, { using: S.Eq }))

export class Point extends CaseClass {
  #x = 1
  static {
    caseClass(this, p => p.#x)
  }
}

export class Employee extends Value(t.type({ name: t.string, salary: t.number })) {}
export class Team extends Data(t.type({ lead: Employee.codec })) {}
export const raised: Employee = Employee.of({ name: 'Ada', salary: 1 }).withSalary(2)
export const { codec, decode } = Team
