// node old-release.mjs NAME
// Beside a release before 1.0, each result must be right or be a clear refusal.
import assert from 'node:assert/strict'
import { caseClass, derive, eqBy, field, structural } from 'eqby'
import * as J from 'eqby/java'
import { diffReport, table, toCsv, toPlain } from 'eqby/report'

const old = await import(process.argv[2])
const oldJava = await import(`${process.argv[2]}/java`)

const REFUSAL = { name: 'TypeError', message: /before 1\.0\. Use one version of eqby/ }
const fields = () => [u => u.id, old.field(u => u.pin, { show: false })]

class Account extends old.CaseClass {
  id = 1
  pin = 777
}
old.caseClass(Account, ...fields())
class Between extends Account {}

for (const Parent of [Account, Between]) {
  assert.throws(() => caseClass(class Savings extends Parent {}, s => s.rate), REFUSAL)
}
for (const using of [oldJava.int, oldJava.hashBy(field(p => p.x, { using: oldJava.int }))]) {
  for (const builder of [J.hashBy, J.lombokHashBy]) {
    assert.throws(() => builder(field(p => p.x, { using })), REFUSAL)
  }
}

const [a, b] = [777, 778].map(pin => ({ user: { id: 1, pin } }))
const holding = using => field(it => it.user, { using })
const using = derive(holding(old.hashBy(...fields())))
for (const output of [
  () => using.show(a),
  () => toPlain(a, { using }),
  () => toPlain(a.user, { using: old.hashBy(...fields()) }),
  () => toCsv([a], { using }),
  () => table([a], { using }),
  () => diffReport(a, b, { using }),
  () => diffReport(a.user, b.user, { using: old.hashBy(...fields()) }),
]) {
  assert.throws(output, REFUSAL, String(output))
}

// These give the right answers, and so keep working.
assert.deepEqual([using.equals(a, { ...a }), using.equals(a, b)], [true, false])
assert.equal(eqBy(...fields()).equals(a.user, b.user), false)
assert.equal(derive(holding(old.derive(...fields()))).show(a), '{user = {id = 1}}')
assert.equal(structural().show([new Account()]), '[Account(id = 1)]')
class Asking extends Account {}
caseClass(Asking, { callSuper: true }, s => s.rate)
assert.equal(new Asking().equals(Object.assign(new Asking(), { pin: 1 })), false)
