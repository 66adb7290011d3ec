import {
  allFields,
  CaseClass,
  caseClass,
  derive,
  eqBy,
  field,
  isEqual,
  lazy,
  structural,
} from 'eqby'
import { verifyClass, verifyFields, verifyLaws } from 'eqby/testing'
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import * as S from 'fp-ts/lib/string.js'
import { describe, expect, test } from 'vitest'
import { isFullRun } from '../support/runs.js'
import { Point, thrownBy } from '../support/values.js'

const good = structural()
const flipping = (a, b) => {
  let calls = 0
  return () => (++calls % 2 ? a : b)
}
const beats = (a, b) => (a === b ? 0 : (a + 1) % 3 === b ? -1 : 1)

describe('verifyLaws', () => {
  test.each([
    ['reflexivity of equals', N.Ord, [1, NaN], 'a = NaN'],
    ['range of equals', { equals: (a, b) => +(a === b) }, [0, 1], 'a = 0\n  b = 0'],
    [
      'consistency of equals',
      {
        equals: (
          flip => (a, b) =>
            a === b || flip()
        )(flipping(true, false)),
      },
      [0, 1],
      'b = 1',
    ],
    ['symmetry of equals', { equals: (a, b) => a <= b }, [0, 1], 'a = 0\n  b = 1'],
    [
      'transitivity of equals',
      { equals: (a, b) => Math.abs(a - b) <= 1 },
      [0, 1, 2],
      'a = 0\n  b = 1\n  c = 2',
    ],
    ['range of hash', { ...good, hash: n => n / 2 }, [0, 1], 'a = 1'],
    ['consistency of hash', { ...good, hash: flipping(1, 2) }, [0, 1], 'a = 0'],
    [
      'agreement of hash with equals',
      { ...good, hash: n => +Object.is(n, 0) },
      [0, -0, 1],
      'a = 0\n  b = -0',
    ],
    ['range of compare', { ...good, compare: (a, b) => a - b }, [0, 2], 'a = 0\n  b = 2'],
    ['range of compare', { ...good, compare: () => undefined }, [0, 2], 'a = 0'],
    ['consistency of compare', { ...good, compare: flipping(1, -1) }, [0, 1], 'a = 0'],
    ['agreement of compare with equals', { ...good, compare: () => 0 }, [0, 1], 'a = 0\n  b = 1'],
    [
      'antisymmetry of compare',
      { ...good, compare: (a, b) => +(a !== b) },
      [0, 1],
      'a = 0\n  b = 1',
    ],
    ['transitivity of compare', { ...good, compare: beats }, [0, 1, 2], 'c = 2'],
    ['range of show', { show: n => n }, [0, 1], 'a = 0'],
  ])('finds a breach of %s', (law, instance, samples, values) => {
    const { message } = thrownBy(() => verifyLaws(instance, samples))
    expect(message).toContain(`verifyLaws: ${law} is broken`)
    expect(message).toContain(values)
  })

  test('shrinks what an arbitrary finds, twins in step', () => {
    const tolerant = { equals: (a, b) => Math.abs(a - b) < 10 }
    expect(() => verifyLaws(tolerant, fc.integer({ min: 0, max: 200 }))).toThrow(
      /transitivity of equals[^]*a = \d\d?\n/,
    )
    let serial = 0
    const ids = new WeakMap()
    const byIdentity = { ...good, hash: v => ids.get(v) ?? (ids.set(v, ++serial), serial) }
    expect(() => verifyLaws(byIdentity, fc.array(fc.bigInt(), { minLength: 1 }))).toThrow(
      /a = \[0n\]\n {2}b = \[0n\]$/,
    )
    expect(() => verifyLaws(byIdentity, [{ n: 1 }, { n: 2 }])).toThrow(
      'agreement of hash with equals',
    )
    expect(() => verifyLaws(N.Ord, fc.double())).toThrow('a = NaN')
  })

  test.runIf(isFullRun)('passes lawful instances, under arbitraries of all sorts', () => {
    for (const samples of [
      fc.anything({ withMap: true, withDate: true, withBigInt: true }),
      fc.double(),
      fc.uuid(),
      fc.func(fc.nat()),
    ]) {
      expect(() => verifyLaws(good, samples)).not.toThrow()
    }
    verifyLaws(
      lazy(() => S.Eq),
      ['a', 'b'],
    )
  })

  test('looks at every sample of a long array', () => {
    expect(() => verifyLaws(N.Eq, [...new Array(450).keys(), NaN])).toThrow('a = NaN')
  })

  test('keeps a secret out of its message', () => {
    const using = derive(
      field(v => v.pin, { show: false, using: { equals: () => true, hash: s => s.length } }),
    )
    const { message } = thrownBy(() => verifyLaws(using, [{ pin: 'SECRET' }, { pin: 'SECRET2' }]))
    expect(message).toContain('agreement of hash with equals')
    expect(message).not.toContain('SECRET')
  })

  test.each([[[]], [[1]], [[1, 1]], [fc.constant(1)]])(
    'too few samples are an error: %#',
    samples => {
      expect(() => verifyLaws(good, samples)).toThrow('too few samples')
    },
  )

  test('rejects bad arguments', () => {
    expect(() => verifyLaws({}, [1, 2])).toThrow('the first argument must be an instance')
    expect(() => verifyLaws(good, new Set([1, 2]))).toThrow(
      'the samples must be an array or a fast-check arbitrary',
    )
  })
})

describe('verifyClass', () => {
  class Good {
    constructor(public n) {}
    equals(o) {
      return o instanceof Good && this.n === o.n
    }
    hashCode() {
      return this.n * 2 ** 33
    }
    compareTo(o) {
      return (this.n - o.n) * 5
    }
  }
  const two = Class => [new Class(1), new Class(2)]
  let serial = 0

  test('passes a lawful class', () => {
    expect(() => verifyClass(fc.nat(5).map(n => new Good(n)))).not.toThrow()
  })

  test.each([
    [
      'symmetry of equals',
      [
        new Good(1),
        new (class Sub extends Good {
          equals(o) {
            return o instanceof Sub && super.equals(o)
          }
        })(1),
      ],
    ],
    [
      'agreement of hash with equals',
      [1, 1].map(
        n =>
          new (class extends Good {
            id = ++serial
            hashCode() {
              return this.id
            }
          })(n),
      ),
    ],
    [
      'agreement of hash with equals',
      two(
        class {
          equals(o) {
            return this === o
          }
        },
      ),
    ],
    [
      'range of hash',
      two(
        class extends Good {
          hashCode() {
            return 0.5
          }
        },
      ),
    ],
    [
      'agreement of compare with equals',
      two(
        class extends Good {
          compareTo() {
            return 0
          }
        },
      ),
    ],
    [
      'equals with null',
      two(
        class extends Good {
          equals(o) {
            return this.n === o.n
          }
        },
      ),
    ],
    [
      'equals with a plain object with the same properties',
      two(
        class extends Good {
          equals(o) {
            return this.n === o?.n
          }
        },
      ),
    ],
  ])('finds a breach of %s', (law, samples) =>
    expect(() => verifyClass(samples)).toThrow(`verifyClass: ${law} is broken`),
  )

  test('tells what was thrown', () => {
    const error = thrownBy(() =>
      verifyClass(
        two(
          class Careless extends Good {
            equals(o) {
              return this.n === o.n
            }
          },
        ),
      ),
    )
    expect(error.message).toMatch(/a = Careless\(n = 1\)\nIt threw TypeError/)
    expect(error.cause).toBeInstanceOf(TypeError)
  })

  test('needs objects with equals, and enough of them', () => {
    expect(() => verifyClass([1, 2])).toThrow('the sample 1 has no equals method')
    expect(() => verifyClass([new Good(1)])).toThrow('too few samples')
  })
})

describe('verifyFields', () => {
  const ada = Object.freeze({ first: 'Ada', last: 'Lovelace', age: 36, greet() {} })

  test('names each property that equality never looks at', () => {
    expect(() =>
      verifyFields(
        eqBy(
          e => e.first,
          field(e => e.age, { eq: false }),
        ),
        [ada],
      ),
    ).toThrow('verifyFields: equality never looks at "last", "age".')
    expect(() =>
      verifyFields(
        eqBy(e => e.first),
        [ada],
        { ignore: ['last'] },
      ),
    ).toThrow('never looks at "age".')
    expect(() =>
      verifyFields({ equals: (a, b) => a.first === b.first && a.age === a.age }, [ada], {
        ignore: ['last'],
      }),
    ).toThrow('"age"')
    verifyFields(
      eqBy(e => `${e.first} ${e.last}`),
      [ada],
      { ignore: ['age'] },
    )
    verifyFields(eqBy(allFields()), fc.record({ a: fc.nat() }))
  })

  test('sees through getters, equals methods and private fields', () => {
    class Manual {
      _a = 1
      added = 2
      get a() {
        return this._a
      }
      equals(o) {
        return isEqual(this, o, m => m.a)
      }
    }
    class Private extends CaseClass {
      #a = 1
      b = 2
      added = 3
      static {
        caseClass(
          this,
          p => p.#a,
          p => p.b,
        )
      }
    }
    for (const sample of [new Manual(), new Private(), Object.assign(new Point(1), { added: 1 })]) {
      expect(() => verifyFields(structural(), [sample])).toThrow('never looks at "added".')
    }
  })

  test('says when it cannot tell', () => {
    expect(() => verifyFields(good, [])).toThrow('too few samples')
    expect(() => verifyFields({ equals: Object.is }, [ada])).toThrow(
      'two copies of a sample are unequal',
    )
    expect(() => verifyFields(good, [1])).toThrow('each sample must be an object')
  })
})
