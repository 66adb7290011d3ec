// An ordinary object is copied by assignments. That must not run a setter, or change a property's flags.
import { copy } from 'eqby'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'

const symbol = Symbol('key')
const key = fc.constantFrom('a', 'b', '0', 'trap', '__proto__', 'toString', symbol)
const mostlyTrue = fc.oneof({ arbitrary: fc.constant(true), weight: 6 }, fc.constant(false))
const flags = fc.record({ enumerable: mostlyTrue, writable: mostlyTrue, configurable: mostlyTrue })

class Trapped {
  set trap(_) {
    throw new Error('The setter ran.')
  }
}

test('a copy has the properties and flags of its original, with the changed values', () => {
  const properties = fc.uniqueArray(fc.tuple(key, flags), { selector: ([name]) => name })
  fc.assert(
    fc.property(properties, fc.boolean(), fc.nat(), (given, isFrozen, which) => {
      const original = new Trapped()
      for (const [name, it] of given) Object.defineProperty(original, name, { ...it, value: 1 })
      if (isFrozen) Object.freeze(original)
      const changed = given[which % given.length]?.[0] ?? 'a'
      const result = copy(original, { [changed]: 2 })
      expect(Object.getPrototypeOf(result)).toBe(Trapped.prototype)
      expect(result[changed]).toBe(2)
      for (const [name] of given) {
        expect(Object.getOwnPropertyDescriptor(result, name)).toEqual({
          ...Object.getOwnPropertyDescriptor(original, name),
          value: name === changed ? 2 : 1,
        })
      }
    }),
    { numRuns: runs(1000) },
  )
})
