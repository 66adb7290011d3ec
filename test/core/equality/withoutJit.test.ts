// With code generation switched off, a short list of fields has a form of its own.
import { eqBy, field } from 'eqby'
import { beforeEach, expect, test, vi } from 'vitest'
import { useSettings } from '../../support/tiers.js'

beforeEach(() => useSettings({ jit: false }))

const ada = () => ({ id: 1, name: 'Ada' })

test('a field that is not compared is not read', () => {
  const name = vi.fn(e => e.name)
  const { equals } = eqBy(e => e.id, field(name, { eq: false }))
  expect(equals(ada(), ada())).toBe(true)
  expect(name).not.toHaveBeenCalled()
})

test('a field of a higher rank can spare the others their reads', () => {
  const name = vi.fn(e => e.name)
  const { equals } = eqBy(
    name,
    field(e => e.id, { rank: 1 }),
  )
  expect(equals(ada(), { ...ada(), id: 2 })).toBe(false)
  expect(name).not.toHaveBeenCalled()
})

test("a field's own instance is called, even for identical values", () => {
  const never = { equals: () => false }
  const { equals } = eqBy(
    e => e.id,
    field(e => e.name, { using: never }),
  )
  expect(equals(ada(), ada())).toBe(false)
})

test('a value is equal to itself without being read', () => {
  const id = vi.fn(e => e.id)
  const value = ada()
  expect(eqBy(id).equals(value, value)).toBe(true)
  expect(id).not.toHaveBeenCalled()
})
