import { caseClass, field } from 'eqby'
import { format } from 'node:util'
import { expect, test } from 'vitest'

class Timeout extends Error {
  constructor(readonly seconds) {
    super('Timed out')
  }
  static {
    caseClass(this, t => t.seconds)
  }
}

test('the console prints the fields, the message and the stack of an error', () => {
  const error = new Timeout(5)
  expect(format(error)).toMatch(
    /^Timeout\(seconds = 5\)\nError: Timed out\n +at .*errorSubclasses\.test/,
  )
  expect(String(error)).toBe('Timeout(seconds = 5)')
  expect(format(Object.assign(error, { message: 'Later' }))).toContain('Later')
  expect(format(Object.assign(error, { stack: undefined }))).toBe('Timeout(seconds = 5)\nLater')
})

test('an error with a secret prints its fields alone', () => {
  class Denied extends Error {
    constructor(
      readonly user,
      readonly token,
    ) {
      super(`Bad token ${token}`)
    }
    static {
      caseClass(
        this,
        d => d.user,
        field(d => d.token, { show: false }),
      )
    }
  }
  expect(format(new Denied('ada', 'SECRET'))).toBe('Denied(user = ada)')
})
