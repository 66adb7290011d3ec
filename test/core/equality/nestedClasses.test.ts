// Opening a walk costs many times more than comparing a small object, so a hot field must not open
// one for an object of a class. The results are the same either way, so these tests look inside.
import { caseClass, derive, field } from 'eqby'
import { beforeEach, describe, expect, test } from 'vitest'
import { current } from '../../../src/core/walk/context.js'
import { canCompile, compileAfter } from '../../support/tiers.js'
import { nest } from '../../support/values.js'

/** For each time that `cents` was read, whether a walk was open. */
let wasInWalk
beforeEach(() => void (wasInWalk = new Set()))

function centsOf(money) {
  wasInWalk.add(current.context !== undefined)
  return money.cents
}

class HandWritten {
  constructor(public cents) {}
  equals(other) {
    return centsOf(this) === centsOf(other)
  }
  hashCode() {
    return centsOf(this)
  }
}

class Declared {
  constructor(public cents) {}
  static {
    caseClass(this, field(centsOf, { name: 'cents' }))
  }
}

describe.runIf(canCompile).each([HandWritten, Declared])('a field that holds a %o', Money => {
  const price = cents => ({ price: new Money(cents) })

  test.each([
    ['equals', it => it.equals(price(1), price(1)) && !it.equals(price(1), price(2))],
    ['hash', it => it.hash(price(1)) !== it.hash(price(2))],
  ])('opens no walk for %s once it is hot', (_, isRight) => {
    compileAfter(0)
    const it = derive(e => e.price)
    isRight(it)
    wasInWalk.clear()
    expect([isRight(it), [...wasInWalk]]).toEqual([true, [false]])
  })
})

test('a chain of case classes can be longer than the limit on depth', () => {
  class Link {
    constructor(public next) {}
    static {
      caseClass(this, l => l.next)
    }
  }
  const chain = length => nest(length, next => new Link(next), null)
  expect([5000, 5001].map(length => chain(5000).equals(chain(length)))).toEqual([true, false])
})
