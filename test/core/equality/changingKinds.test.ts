// A field that was compiled for one kind of value must still be right for every other kind.
import Big from 'big.js'
import { ObjectId } from 'bson'
import { caseClass, derive, field } from 'eqby'
import { expect, test } from 'vitest'
import { compileAfter } from '../../support/tiers.js'
import { Box } from '../../support/values.js'

class WithoutHash {
  constructor(public n) {}
  equals(other) {
    return this.n === other.n
  }
}

class WithHash extends WithoutHash {
  hashCode() {
    return this.n + 0.5
  }
}

let copies = 0

class Declared {
  constructor(
    public n,
    public serial = copies++,
  ) {}
  static {
    caseClass(
      this,
      d => d.n,
      field(d => d.serial, { eq: false }),
    )
  }
}

const KINDS = {
  strings: n => `${n}`,
  numbers: n => n,
  bigints: n => BigInt(n),
  dates: n => new Date(n),
  arrays: n => [n, [n]],
  records: n => ({ n, inner: { n } }),
  instances: n => new Box(n),
  'classes with equals alone': n => new WithoutHash(n),
  'classes with equals and hashCode': n => new WithHash(n),
  'case classes': n => new Declared(n),
  decimals: n => Big(n),
  ObjectIds: n => new ObjectId(`${n}`.repeat(24)),
  headers: n => new Headers({ n: `${n}` }),
}

/** Each call makes new objects, so that no comparison ends at identical values. */
const makeRows = () => Object.values(KINDS).flatMap(make => [{ v: make(1) }, { v: make(2) }])

test.each(Object.entries(KINDS))('a field that was compiled for %s', (_, make) => {
  compileAfter(1_000_000)
  const coldHashes = makeRows().map(row => derive(e => e.v).hash(row))

  compileAfter(0)
  const hot = derive(e => e.v)
  hot.equals({ v: make(1) }, { v: make(1) })
  hot.hash({ v: make(1) })

  expect(makeRows().map(row => hot.hash(row))).toEqual(coldHashes)
  const others = makeRows()
  const matches = makeRows().map(a => [...others.keys()].filter(at => hot.equals(a, others[at])))
  expect(matches).toEqual(others.map((_, at) => [at]))
})
