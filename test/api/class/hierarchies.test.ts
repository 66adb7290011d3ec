import {
  buildCompareTo,
  buildHashCode,
  caseClass,
  CaseClass,
  HashSet,
  isEqual,
  structural,
} from 'eqby'
import { verifyClass, verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { expect, test } from 'vitest'
import { runs } from '../../support/runs.js'

/** Each step derives a class from an earlier one. */
const hierarchy = (...styles) =>
  fc.array(fc.record({ parent: fc.nat(), style: fc.constantFrom(...styles) }), {
    minLength: 1,
    maxLength: 5,
  })

const reader = key => object => object[key]

/** A model of a class has the keys that count, and the kind whose objects may equal its own. */
function declared(parent, style, key) {
  const Class = class extends parent.Class {}
  if (style === 'nothing') return { ...parent, Class, kind: parent.exact ? Class : parent.kind }
  const added = style === 'new kind' ? [] : [key]
  const options = { exactClass: style === 'exact', inherit: style !== 'no inherit' }
  caseClass(Class, options, ...added.map(reader))
  return {
    Class,
    kind: Class,
    exact: options.exactClass,
    keys: [...(options.inherit ? parent.keys : []), ...added],
  }
}

function overriding(parent, style, key) {
  if (style === 'nothing') return { ...parent, Class: class extends parent.Class {} }
  if (style === 'new kind') {
    const Class = class extends parent.Class {
      equalsBaseClass() {
        return Class
      }
    }
    return { ...parent, Class, kind: Class }
  }
  const keys = [...parent.keys, key]
  // This one leaves equalsBaseClass alone, as its author might forget to change it.
  const Class = class extends parent.Class {
    equals(other) {
      return isEqual(this, other, ...keys.map(reader))
    }
    hashCode() {
      return buildHashCode(this, ...keys.map(reader))
    }
    compareTo(other) {
      return buildCompareTo(this, other, ...keys.map(reader))
    }
  }
  return { Class, kind: Class, keys }
}

class Flexible {
  equalsBaseClass() {
    return Flexible
  }
}

test.each([
  ['caseClass', declared, CaseClass, ['field', 'nothing', 'new kind', 'exact', 'no inherit']],
  ['one-line overrides', overriding, Flexible, ['field', 'nothing', 'new kind']],
])('any hierarchy made with %s is lawful', (_, extend, Root, styles) => {
  fc.assert(
    fc.property(hierarchy(...styles), steps => {
      const models = [extend({ Class: Root, keys: [] }, 'field', 'x')]
      steps.forEach(({ parent, style }, i) =>
        models.push(extend(models[parent % models.length], style, `f${i}`)),
      )
      const made = models.flatMap(model =>
        [
          [0, 0],
          [0, 1],
          [1, 0],
        ].map(([x, rest]) => {
          const props = Object.fromEntries(steps.map((_, i) => [`f${i}`, rest]))
          return { model, object: Object.assign(new model.Class(), { x }, props) }
        }),
      )
      const objects = made.map(({ object }) => object)
      for (const a of made) {
        const expected = made.map(
          b =>
            a.model.kind === b.model.kind && a.model.keys.every(k => a.object[k] === b.object[k]),
        )
        expect(objects.map(b => a.object.equals(b))).toEqual(expected)
        expect(objects.map(b => structural().equals({ in: [a.object] }, { in: [b] }))).toEqual(
          expected,
        )
        expect(objects.map(b => structural().compare(a.object, b))).toEqual(
          objects.map(b => a.object.compareTo(b)),
        )
      }
      verifyClass(objects)
      verifyLaws(structural(), objects)
      expect([...new HashSet(structural(), objects)]).toEqual(RA.uniq(structural())(objects))
    }),
    { numRuns: runs(60) },
  )
})

test('exactClass holds objects apart that name one base class', () => {
  class Shape extends CaseClass {
    size = 1
    equalsBaseClass() {
      return Shape
    }
  }
  caseClass(Shape, { exactClass: true }, s => s.size)
  class Square extends Shape {}
  expect([new Shape().equals(new Square()), new Shape().compareTo(new Square()) === 0]).toEqual([
    false,
    false,
  ])
})
