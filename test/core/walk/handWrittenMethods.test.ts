// Methods that the user wrote lead back into eqby, and each needs its answer at once.
import { HashSet, structural } from 'eqby'
import { describe, expect, test } from 'vitest'
import { nest, thrownBy } from '../../support/values.js'
import { chain, Hashed } from './nodes.js'

const S = structural()

class Node {
  constructor(
    public next?,
    public label = 0,
  ) {}
  equals(other) {
    return S.equals(this.next, other.next) && this.label === other.label
  }
}

describe('a cycle of equals methods that begins far down', () => {
  function familyOf(label) {
    const parent = new Node(undefined, label)
    parent.next = new Node(parent)
    return { far: nest(40, next => new Node(next), parent), child: parent.next }
  }

  test('ends', () => {
    const equalTo = label => S.equals(familyOf(1).far, familyOf(label).far)
    expect([1, 2].map(equalTo)).toEqual([true, false])
  })

  test('leaves no child equal whose parent has proved unequal', () => {
    const either = {
      equals(other) {
        return S.equals(this.far, other.far) || S.equals(this.child, other.child)
      },
    }
    const [a, b] = [1, 2].map(label => Object.assign(Object.create(either), familyOf(label)))
    expect(S.equals(a, b)).toBe(false)
  })
})

test("an overflow in a getter is the user's own, however many objects lie beside it", () => {
  const overflow = new RangeError('Maximum call stack size exceeded')
  const rows = () => [
    ...Array.from({ length: 100 }, () => ({ at: [] })),
    {
      get at() {
        throw overflow
      },
    },
  ]
  const { equals } = structural({ symbols: true })
  expect(thrownBy(() => equals(rows(), rows()))).toBe(overflow)
})

describe('what a hashCode does on the side does not change the hash around it', () => {
  const failing = chain(5, new Hashed(() => JSON.parse('{')))
  const ASIDES = [
    ['catches an error', () => thrownBy(() => S.hash(failing))],
    ['looks into a HashSet', () => new HashSet(S).has([1])],
  ]

  test.each(ASIDES)('one that first %s, near the limit on levels', (_, aside) => {
    const chains = [2045, 2046, 2047, 2048].map(levels => chain(levels))
    const hashesWith = first => chains.map(it => S.hash([new Hashed(() => (first(), S.hash(it)))]))
    expect(hashesWith(aside)).toEqual(hashesWith(() => {}))
  })

  test.each([...ASIDES, ['hashes more', () => S.hash([1])]])(
    'one that then %s, in a part that is shared',
    (_, aside) => {
      const long = chain(1000)
      const partOf = () => new Hashed(() => [S.hash(long), aside()][0])
      const around = (upper, lower) => S.hash([upper, chain(1500, lower)])
      const shared = partOf()
      expect(around(shared, shared)).toBe(around(partOf(), partOf()))
    },
  )
})

test('what one call finds with an option does not hold without it', () => {
  const loose = structural({ ignoreUndefined: true })
  class Both extends Node {
    equals(other) {
      return loose.equals(this.next, other.next) && S.equals(this.next, other.next)
    }
  }
  const rows = () => Array.from({ length: 400 }, (_, id) => id)
  const [a, b] = [{ rows: rows() }, { rows: rows(), note: undefined }]
  expect([loose.equals(a, b), S.equals(new Both(a), new Both(b))]).toEqual([true, false])
})
