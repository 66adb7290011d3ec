// Opening a walk costs many times more than comparing a small object, so a hot field must not open
// one for an object of a class. The results are the same either way, so these tests look inside.
import { caseClass, derive, field } from 'eqby'
import { beforeEach, describe, expect, test } from 'vitest'
import { current } from '../../../src/core/walk/context.js'
import { canCompile, compileAfter } from '../../support/tiers.js'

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
