// What happens if the user's code catches an error that eqby throws while it looks for secrets.
import { derive, field } from 'eqby'
import { describe, expect, test } from 'vitest'
import { Login } from '../../login.js'

const HIDDEN = { show: false }

describe('code of the user that catches errors', () => {
  const caught = []
  const orElse = (run, fallback) => {
    try {
      return run()
    } catch (error) {
      caught.push(error.message)
      return fallback
    }
  }

  test('is told why a secret cannot be read', () => {
    const it = derive(field(e => e.v, { format: v => orElse(() => v.pin, 'none') }))
    expect(it.show({ v: new Login() })).toBe('{v = none}')
    expect(caught).toContain('eqby: this property is secret.')
  })

  test('is asked to let the end of a search pass, and its fallback is not printed', () => {
    const login = derive(
      l => l.name,
      field(l => l.pin, HIDDEN),
    )
    const { equals, hash, compare } = login
    const using = { equals, hash, compare, show: l => orElse(() => login.show(l), 'fallback') }
    const it = derive(field(e => e.v, { using }))
    expect(it.show({ v: { name: 'Ada', pin: 'p1815' } })).toBe('{v = {name = Ada}}')
    expect(caught).toContain('eqby: this call only looked for secrets. Let this error pass.')
  })
})
