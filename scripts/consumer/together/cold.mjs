// Two copies of eqby must take each other's fields, instances, classes and collections.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const t = createRequire(import.meta.url)('io-ts')

function check(one, other, { diff, table, toCsv }) {
  const secret = one.field(u => u.pin, { show: false })
  const user = other.derive(...other.fieldsOf(one.derive(u => u.id)), secret)
  assert.equal(one.arrayOf(user).show([{ id: 1, pin: 2 }]), '[{id = 1}]')
  assert.doesNotMatch(table([{ users: new one.HashSet(user, [{ id: 1, pin: 777 }]) }]), /777/)

  class Node extends one.CaseClass {
    next = this
    static {
      one.caseClass(this, n => n.next)
    }
  }
  class Labelled extends Node {
    label = 'a'
    static {
      other.caseClass(this, n => n.label)
    }
  }
  const make = () => Object.assign(new Node(), { next: new Labelled() })
  assert.equal(new other.HashSet(other.structural(), [make(), make(), new Node()]).size, 2)
  assert.deepEqual(diff(new Labelled(), Object.assign(new Labelled(), { label: 'b' })), [
    { path: 'label', first: 'a', second: 'b' },
  ])
  const path = one.derive(
    u => u.auth,
    other.field(u => u.auth.token, { show: false }),
  )
  assert.doesNotMatch(table([{ auth: { token: 777 } }], { using: path }), /777/)
  const all = { using: other.derive(one.allFields()) }
  assert.deepEqual(diff({ a: 1 }, { b: 2 }, all), [
    { path: 'a', first: 1 },
    { path: 'b', second: 2 },
  ])
  const loose = { using: one.structural({ ignoreUndefined: true }) }
  const nested = n => ({ list: [n], set: new Set([n]), map: new Map([['k', n]]) })
  assert.deepEqual(diff(nested(1), nested(2), loose), diff(nested(1), nested(2)))
  assert.equal(toCsv([[1, 2]], loose), '0,1\n1,2\n')
  const identity = [Promise.resolve()]
  assert.equal(one.structural().hash(identity), other.structural().hash(identity))
}

/** Only the outermost class reports input that is too deep, whichever copy the next one is from. */
function checkDecoding(one, other) {
  const inner = t.recursion('Inner', () => Inner.codec)
  class Outer extends one.Value(t.type({ next: inner })) {}
  class Inner extends other.Value(t.type({ next: Outer.codec })) {}
  const deep = Array.from({ length: 50_000 }).reduce(next => ({ next }), null)
  assert.deepEqual(
    Outer.decode(deep).left.map(error => error.context.length),
    [1],
  )
}

/** `one` and `other` are from `loadCopy`. */
export function checkCold(one, other) {
  assert.notEqual(one.eqBy, other.eqBy)
  for (const { report } of [one, other]) check(one, other, report)
  checkDecoding(one.ioTs, other.ioTs)
}
