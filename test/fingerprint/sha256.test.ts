import { structural } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { expect, onTestFinished, test, vi } from 'vitest'

test("the digest is the same where getBuiltinModule throws, as on Next.js's Edge runtime", () => {
  const keyOf = fingerprint(structural())
  const usual = keyOf({ id: 1 })
  const real = process.getBuiltinModule
  onTestFinished(() => void (process.getBuiltinModule = real))
  process.getBuiltinModule = vi.fn(() => {
    throw new Error('This API is not supported in the Edge Runtime.')
  })
  expect(keyOf({ id: 1 })).toBe(usual)
  expect(process.getBuiltinModule).toHaveBeenCalled()
})
