// A class that one copy of eqby declares, under a parent that the other has declared.
import assert from 'node:assert/strict'
import { heat } from './heat.mjs'

export function checkInheritance(one, other) {
  class Account extends other.CaseClass {
    constructor(id, pin) {
      super()
      Object.assign(this, { id, pin })
    }
    static {
      other.caseClass(
        this,
        { name: 'Account' },
        a => a.id,
        other.field(a => a.pin, { show: false }),
      )
    }
  }
  class Savings extends Account {
    constructor(id, pin, rate) {
      super(id, pin)
      this.rate = rate
    }
    static {
      one.caseClass(this, { name: 'Savings' }, s => s.rate)
    }
  }
  class Tracked extends Savings {}

  const savings = new Savings(1, 777, 2)
  const larger = [new Savings(2, 777, 2), new Savings(1, 778, 2), new Savings(1, 777, 3)]

  function check() {
    for (const same of [
      new Savings(1, 777, 2),
      new Tracked(1, 777, 2),
      one.copy(savings, {}),
      other.copy(savings, {}),
    ]) {
      assert.deepEqual([savings.equals(same), savings.compareTo(same)], [true, 0])
      assert.equal(savings.hashCode(), same.hashCode())
    }
    for (const it of larger)
      assert.deepEqual([savings.equals(it), savings.compareTo(it)], [false, -1])
    const parent = new Account(1, 777)
    assert.deepEqual([savings.equals(parent), parent.equals(savings)], [false, false])
    assert.equal(savings.compareTo(parent), -parent.compareTo(savings))
    assert.equal(String(savings), 'Savings(id = 1, rate = 2)')
    const keys = [one, other].map(it => it.fingerprint(it.structural())(savings))
    assert.equal(keys[0], keys[1])
  }
  check()
  heat(() => [savings.equals(larger[2]), savings.hashCode(), savings.compareTo(larger[2])])
  check()

  class Late extends other.CaseClass {}
  one.caseClass(class Early extends Late {}, e => e.id)
  assert.throws(() => other.caseClass(Late, l => l.id), /Declare the parent first/)
}
