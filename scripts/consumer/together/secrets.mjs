// A secret that one copy of eqby declares must stay out of all that the other copy prints.
import assert from 'node:assert/strict'
import { inspect } from 'node:util'
import { heat } from './heat.mjs'

/** Ways to declare that `pin` is secret. Each gives an instance, and a function that makes a value. */
function ownersOf({
  buildHashCode,
  buildToString,
  CaseClass,
  caseClass,
  derive,
  field,
  isEqual,
  structural,
}) {
  const fields = [u => u.name, field(u => u.pin, { show: false })]
  class Declared extends CaseClass {}
  caseClass(Declared, ...fields)
  class Overriding {
    equals(other) {
      return isEqual(this, other, ...fields)
    }
    hashCode() {
      return buildHashCode(this, ...fields)
    }
    toString() {
      return buildToString(this, ...fields)
    }
  }
  const maker = Class => pin => Object.assign(new Class(), { name: 'Ada', pin })
  return [
    [structural(), maker(Declared)],
    [structural(), maker(Overriding)],
    [derive(...fields), maker(Object)],
  ]
}

function outputsOf({ report }, { using, user }, a, b) {
  return [
    using.show(a),
    inspect(a.session),
    JSON.stringify(report.diff(a.user, b.user, { using: user })),
    report.table([a], { using }),
    report.toCsv([a], { using }),
    report.diffReport(a, b, { using }),
    JSON.stringify([report.toPlain(a, { using }), report.entries(a, { using })]),
  ]
}

function checkInnerSecrets(one, other) {
  for (const [user, makeUser] of ownersOf(other)) {
    class Session extends one.CaseClass {}
    one.caseClass(
      Session,
      one.field(s => s.user, { using: user }),
    )
    const using = one.derive(
      one.field(row => row.user, { using: user }),
      // This reaches the same object with no instance.
      row => [row.user],
      one.field(row => row.friends, { using: one.arrayOf(user) }),
      row => row.session,
    )
    const makeRow = pin => ({
      user: makeUser(pin),
      friends: [makeUser(pin)],
      session: Object.assign(new Session(), { user: makeUser(pin) }),
    })
    const [a, same, b] = ['hush1', 'hush1', 'hush2'].map(makeRow)

    const check = () => {
      assert.deepEqual([using.equals(a, same), using.equals(a, b)], [true, false])
      assert.match(using.show(a), /Ada/)
      // Only an object of a class brings its secret along, where no instance is given for it.
      if (a.user.constructor !== Object) {
        assert.doesNotMatch(one.derive(one.allFields()).show(a.user), /hush/)
      }
      for (const text of [one, other].flatMap(copy => outputsOf(copy, { using, user }, a, b))) {
        assert.doesNotMatch(text, /hush/)
      }
    }
    check()
    heat(() => [using.equals(a, same), using.hash(a)])
    check()
  }
}

/** The secret is declared around an object that the other copy prints, and that has no secret of its own. */
function checkOuterSecret(one, other) {
  class Declared extends other.CaseClass {}
  class Overriding {
    toString() {
      return other.buildToString(
        this,
        a => a.kind,
        a => a.token,
      )
    }
  }
  const token = one.field(u => u.auth.token, { show: false })
  for (const Class of [Declared, Overriding, Object]) {
    const auth = Object.assign(new Class(), { kind: 'bearer', token: 'hush' })
    for (const using of [
      undefined,
      other.structural(),
      other.derive(
        a => a.kind,
        a => a.token,
      ),
    ]) {
      const text = one
        .derive(
          one.field(u => u.auth, { using }),
          token,
        )
        .show({ auth })
      assert.match(text, /^\{auth = \w*[({]kind = bearer(, token = \(secret\))?[)}]\}$/)
    }
  }
}

export function checkSecrets(one, other) {
  checkInnerSecrets(one, other)
  checkOuterSecret(one, other)
}
