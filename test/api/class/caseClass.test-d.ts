import {
  buildCompareTo,
  buildHashCode,
  buildToString,
  CaseClass,
  caseClass,
  eqBy,
  field,
  type FlexiblyEqual,
  ignoreCase,
  isEqual,
  ordBy,
  withClassCheck,
} from 'eqby'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { expectTypeOf, test } from 'vitest'

test('one-line overrides type their accessors', () => {
  class Employee implements FlexiblyEqual {
    #id = 1
    private first = ''
    home = { city: '' }
    private constructor() {}
    equalsBaseClass() {
      return Employee
    }
    equals(other: unknown): boolean {
      return isEqual(
        this,
        other,
        e => e.#id,
        e => e.home,
        field(e => e.first, { using: ignoreCase }),
      )
    }
    hashCode(): number {
      return buildHashCode(
        this,
        e => e.#id,
        e => e.home,
      )
    }
    compareTo(other: Employee): number {
      return buildCompareTo(
        this,
        other,
        e => e.#id,
        e => e.first,
      )
    }
    toString(): string {
      return buildToString(this, { style: 'compact' }, e => e.first)
    }
    wrong(other: Employee) {
      // @ts-expect-error a typo
      isEqual(this, other, e => e.frist)
      // @ts-expect-error no natural order
      buildCompareTo(this, other, e => e.home)
    }
  }
  expectTypeOf(withClassCheck(eqBy<Employee>(e => e.home))).toEqualTypeOf<Eq<Employee>>()
})

test('caseClass types its accessors with no casts', () => {
  class Box<T> extends CaseClass {
    #size = 1
    protected constructor(readonly content: T) {
      super()
    }
    get label() {
      return ''
    }
    static {
      caseClass(
        this,
        b => b.#size,
        b => b.content,
        field(b => b.label, { using: ignoreCase }),
      )
    }
  }
  class Sealed extends Box<string> {
    private constructor(readonly wax: string) {
      super('')
    }
    static {
      caseClass(
        this,
        { exactClass: true },
        s => s.wax,
        s => s.content.length,
      )
    }
    override toString() {
      return 'sealed'
    }
  }
  // @ts-expect-error a typo
  caseClass(Sealed, s => s.wacks)
  caseClass(Sealed)
  expectTypeOf<Sealed['equals']>().toEqualTypeOf<(other: unknown) => boolean>()
  ordBy<{ box: Sealed }>(e => e.box)
})

test('a class with another parent declares the methods', () => {
  class Failure extends Error {
    declare equals: CaseClass['equals']
    code = 1
    static {
      caseClass(this, f => f.code)
    }
  }
  expectTypeOf(new Failure().equals(null)).toBeBoolean()
})
