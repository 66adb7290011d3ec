import {
  buildToString,
  CaseClass,
  caseClass,
  derive,
  type Derived,
  desc,
  eqBy,
  type Field,
  hashBy,
  ignoreCase,
  isEqual,
  nullable,
  ordBy,
  props,
  showBy,
  structural,
} from 'eqby'
import * as N from 'fp-ts/lib/number.js'
import { expectTypeOf, test } from 'vitest'

interface User {
  name: string
  age: number
  nick?: string
  greet(): string
  onChange?: (() => void) | null
}

test('its type is named on it, or on the builder', () => {
  const all = { name: true, age: true, nick: false }
  expectTypeOf(props<User>(all)).toEqualTypeOf<Field<User>>()
  expectTypeOf(derive(props<User>(all))).toEqualTypeOf<Derived<User>>()
  derive(props<User>(all), u => u.greet())
  derive<User>(
    { name: 'User' },
    props({ name: { show: text => text.trim() }, age: true, nick: true }),
  )
  ordBy<User>(desc(props({ name: true, age: true, nick: true })))
  derive(props({ anything: true, other: { using: ignoreCase } }))
})

test('every key that holds no function must be listed', () => {
  props<User>({ name: true, age: true, nick: true, greet: false, onChange: true })
  // @ts-expect-error age
  props<User>({ name: true, nick: true })
  // @ts-expect-error nick, which is optional
  eqBy<User>(props({ name: true, age: true }))
  // @ts-expect-error nick
  hashBy<User>(u => u.age, props({ name: true, age: true }))
  // @ts-expect-error nick
  showBy<User>({ style: 'compact' }, props({ name: true, age: true }))
  // @ts-expect-error nick
  ordBy<User>(props({ name: true, age: true }))
  // @ts-expect-error undefined is no choice
  props<User>({ name: true, age: true, nick: undefined })
  // @ts-expect-error an unknown key
  props<User>({ name: true, age: true, nick: true, nmae: true })
  // @ts-expect-error a is missing
  props<{ a: ReturnType<typeof JSON.parse>; b: 1 }>({ b: true })
  // @ts-expect-error a is missing
  props<{ a: null; b: 1 }>({ b: true })
  // @ts-expect-error a is missing
  props<{ a: unknown; b: 1 }>({ b: true })
  // @ts-expect-error a, which may be text
  props<{ a: string | (() => string); b: 1 }>({ b: true })
  // @ts-expect-error id, which stands beside an index signature
  props<{ id: number; [key: string]: unknown }>({ other: true })
  props<{ b: 1; [Symbol.toStringTag]: 'B' }>({ b: true })
})

test('a union has the keys of all its members', () => {
  type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
  props<Shape>({ kind: true, radius: true, side: { using: N.Eq, nulls: 'last' } })
  // @ts-expect-error side
  props<Shape>({ kind: true, radius: true })
  // @ts-expect-error a circle has no side
  props<Shape>({ kind: true, radius: true, side: { using: N.Eq } })
})

test('a using must fit', () => {
  props<User>({ name: { using: ignoreCase }, age: { using: structural() }, nick: true })
  props<User>({ name: true, age: true, nick: { using: nullable(ignoreCase) } })
  props<User>({ name: true, age: true, nick: { using: ignoreCase, nulls: 'first' } })
  // @ts-expect-error for strings
  props<User>({ name: true, age: { using: ignoreCase }, nick: true })
  // @ts-expect-error it would be given undefined
  props<User>({ name: true, age: true, nick: { using: ignoreCase } })
  // @ts-expect-error an unknown option
  props<User>({ name: { shwo: false }, age: true, nick: true })
})

test('in generic code', () => {
  interface Box<T> {
    item: T
    size: number
  }
  const boxOf = <T>(item: Derived<T>) =>
    derive(props<Box<T>>({ item: { using: item }, size: true }))
  expectTypeOf(boxOf(ignoreCase)).toEqualTypeOf<Derived<Box<string>>>()
  // @ts-expect-error item
  void (<T>() => props<Box<T>>({ size: true }))
})

test('in classes', () => {
  class Point extends CaseClass {
    x = 0
    y = 0
    static {
      caseClass(this, props({ x: true, y: { show: y => y.toFixed() } }))
      // @ts-expect-error y is missing
      caseClass(this, props({ x: true }))
    }
  }
  class Labelled extends Point {
    label = ''
    static {
      caseClass(this, props<Omit<Labelled, keyof Point>>({ label: true }))
    }
  }
  isEqual(new Labelled(), 1, props({ x: true, y: true, label: true }))
  buildToString(new Point(), props({ x: true, y: true }))
})
