import { Decimal128 } from 'bson'
import { ordBy, sort, structural } from 'eqby'
import { table, toCsv } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import semver from 'semver'
import { describe, expect, test, vi } from 'vitest'

const S = structural()

describe('a method named compare', () => {
  test('sorts SemVer as semver does', () => {
    const texts = ['1.10.0', '1.2.0', '2.0.0', '1.2.0-rc.10', '1.2.0-rc.2', '0.9.9', '1.2.0-alpha']
    const rows = texts.map(text => ({ version: new semver.SemVer(text) }))
    const sorted = sort(ordBy(r => r.version))(rows).map(r => r.version.raw)
    expect(sorted).toEqual(semver.sort([...texts]))
  })

  test('gives 0 only for equal values', () => {
    const versions = ['1.0.0+a', '1.0.0+b', '1.0.0+a', '1.0.0', '0.1.0+c'].map(it =>
      semver.parse(it),
    )
    expect(versions[0].compare(versions[1])).toBe(0)
    expect(S.compare(versions[0], versions[1])).toBe(-1)
    verifyLaws(S, versions)
  })

  const classWith = members => {
    class Item {
      constructor(readonly n) {}
    }
    Object.assign(Item.prototype, members)
    return Item
  }
  const sortedBy = Class => sort(S)([2, 3, 1].map(n => new Class(n))).map(it => it.n)
  function descending(other) {
    return other.n - this.n
  }

  test('comes after the other protocols, and before the properties', () => {
    expect(sortedBy(classWith({ compare: descending }))).toEqual([3, 2, 1])
    function valueOf() {
      return this.n % 3
    }
    expect(sortedBy(classWith({ compare: descending, valueOf }))).toEqual([3, 1, 2])
  })

  test.each([
    ['throws', text => text.trim()],
    ['gives a boolean', other => other === undefined],
    ['is never 0', other => other.n],
    ['takes two values', (a, b) => (b ? b.n - a.n : 0)],
    ['gives a promise', async other => other.n - other.n],
    ['gives a promise that is rejected', async text => text.trim()],
  ])('is no order if it %s', async (_, compare) => {
    const unhandled = vi.fn()
    process.on('unhandledRejection', unhandled)
    expect(sortedBy(classWith({ compare }))).toEqual([1, 2, 3])
    await new Promise(resolve => setImmediate(resolve))
    process.off('unhandledRejection', unhandled)
    expect(unhandled).not.toHaveBeenCalled()
  })

  test.each([
    ['is missing', null],
    [
      'throws',
      () => {
        throw new TypeError('no primitive value')
      },
    ],
  ])('the properties decide if valueOf %s', (_, valueOf) => {
    const Type = classWith({ valueOf })
    expect(sortedBy(Type)).toEqual([1, 2, 3])
  })

  test('a compare with a second parameter is no order, even if it can do without it', () => {
    const Type = classWith({
      compare(a, b) {
        return a.n - (b ?? this).n
      },
    })
    expect(sortedBy(Type)).toEqual([1, 2, 3])
  })

  test("is no order if it is the object's own", () => {
    class Heap {
      compare = descending
      constructor(readonly n) {}
    }
    expect(sortedBy(Heap)).toEqual([1, 2, 3])
  })

  test('may ask eqby in its turn', () => {
    function compare(other) {
      return S.compare(this, other)
    }
    expect(sortedBy(classWith({ compare }))).toEqual([1, 2, 3])
  })
})

describe('Decimal128', () => {
  const decimals = text => text.split(' ').map(it => Decimal128.fromString(it))

  test('sorts by number, past the range of a double', () => {
    const sorted = decimals('-Infinity -1E+6000 -2.50 0E-9 1E-6000 2.50 9.99 100.00 Infinity NaN')
    expect(sort(S)(sorted.toReversed()).map(String)).toEqual(sorted.map(String))
  })

  test('is a number in CSV and in tables', () => {
    const rows = decimals('-2.50 -1E+3 100.00').map(price => ({ price }))
    expect(toCsv(rows)).toBe('price\n-2.50\n-1e+3\n100.00\n')
    expect(table(rows)).toContain('|  -2.50 |')
  })
})

test('a family sorts by the class that owns its method, whichever subclass is met first', () => {
  class A {
    n = 1
    compareTo() {
      return 0
    }
  }
  class M {
    n = 1
    compareTo() {
      return 0
    }
  }
  class Z extends A {}
  expect([S.compare(new Z(), new M()), S.compare(new A(), new M())]).toEqual([-1, -1])
})

test('objects that share an equals sort together, whatever their class', () => {
  class A {
    constructor(public n) {}
    equals(o) {
      return this.n === o.n
    }
  }
  class M {
    equals() {
      return false
    }
  }
  class Z extends A {}
  expect([S.compare(new Z(1), new M()), S.compare(new A(1), new M())]).toEqual([-1, -1])
})

describe.each(['compareTo', 'cmp', 'comparedTo', 'compare'])('%s', key => {
  /** Its order is the reverse of that of its property. */
  class Rank {
    constructor(public n) {}
    [key](other) {
      return other.n - this.n
    }
  }

  test('decides before the properties', () => {
    expect([S.compare(new Rank(1), new Rank(2)), S.compare(new Rank(2), new Rank(1))]).toEqual([
      1, -1,
    ])
  })

  test('leaves a tie to the properties', () => {
    const [a, b] = ['a', 'b'].map(note => Object.assign(new Rank(1), { note }))
    expect([S.compare(a, b), S.compare(b, a)]).toEqual([-1, 1])
  })

  test('is lawful beside a subclass that overrides it', () => {
    const [a, b] = [new Rank(1), new Rank(2)]
    const subclassed = new (class extends Rank {
      [key](other) {
        return super[key](other)
      }
    })(3)
    verifyLaws(S, [a, b, subclassed])
  })
})

describe.each(['cmp', 'comparedTo'])('%s', key => {
  test.each([null, NaN])('puts a value last for which it gives %s', unordered => {
    class Num {
      constructor(public text) {}
      [key](other) {
        return Number.isNaN(this.text - other.text) ? unordered : this.text - other.text
      }
    }
    const ascending = ['2', '10', '!', '?'].map(text => new Num(text))
    expect([...ascending].reverse().sort(S.compare)).toEqual(ascending)
    verifyLaws(S, ascending)
  })

  test('is not asked of equal values', () => {
    class Fickle {
      n = 1;
      [key]() {
        return 1
      }
    }
    expect(S.compare(new Fickle(), new Fickle())).toBe(0)
  })

  test('is no order if it takes two values', () => {
    class Heap {
      constructor(public size) {}
      [key](a, b) {
        return expect.unreachable(`Asked about ${a} and ${b}.`)
      }
    }
    expect(S.compare(new Heap(1), new Heap(2))).toBe(-1)
  })
})

test('valueOf decides only if it gives a number', () => {
  class Wrapper {
    constructor(
      public id,
      public value,
    ) {}
    valueOf() {
      return this.value
    }
  }
  const orderOf = ([a, b]) => S.compare(new Wrapper(1, a), new Wrapper(2, b))
  expect(
    [
      [2, 1],
      [2n, 1n],
      [NaN, 1],
      ['b', 'a'],
    ].map(orderOf),
  ).toEqual([1, 1, 1, -1])
})
