/* global document, location */
import { configure, derive, eqBy, field, ignoreCase, uniq } from 'eqby'
import { fingerprint } from 'eqby/fingerprint'
import { Value } from 'eqby/io-ts'
import * as J from 'eqby/java'
import { table, toCsv } from 'eqby/report'
import { verifyLaws } from 'eqby/testing'
import * as t from 'io-ts'
import { sampleKey } from './fingerprint.mjs'

let violations = 0
let compiled = false
document.addEventListener('securitypolicyviolation', () => violations++)
globalThis.Function = new Proxy(Function, {
  construct(Real, args) {
    const made = new Real(...args)
    compiled = true
    return made
  },
})

if (location.search.includes('nojit')) configure({ jit: false })

const using = derive(
  { name: 'Employee' },
  ({ first }) => first,
  person => person.home.city,
  person => person.getAge(),
)
const make = age => ({ first: 'Ada', home: { city: '東京' }, getAge: () => age })
const staff = Array.from({ length: 20_000 }, (_, i) => make(i % 500))
verifyLaws(using, staff.slice(490, 510))

class Tag extends Value(t.type({ label: t.string }), { name: 'Tag' }) {}

const result = {
  distinct: uniq(using)(staff).length,
  shown: using.show(make(36)),
  csv: toCsv([make(36)], { using }),
  row: table([make(36)], { using }).split('\n')[3],
  value: String(Tag.of({ label: 'a' }).withLabel('b')),
  java: J.hashBy(text => text).hash('a'),
  fingerprint: sampleKey({ eqBy, field, ignoreCase }, { fingerprint }),
}

// Violations are reported in tasks of their own.
setTimeout(() => {
  const output = document.body.appendChild(document.createElement('output'))
  output.textContent = JSON.stringify({ ...result, compiled, violations })
}, 200)
