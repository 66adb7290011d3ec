// The four rules of docs/reference/secrets.md, from both sides: what they protect, and what they leave alone.
import { CaseClass, caseClass, derive, field, hashBy, HashSet, structural } from 'eqby'
import {
  assertEquals,
  csvLines,
  diff,
  diffReport,
  entries,
  reconcile,
  reconcileReport,
  table,
  toCsv,
} from 'eqby/report'
import fc from 'fast-check'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { runs } from '../../../support/runs.js'
import { thrownBy } from '../../../support/values.js'

const S = structural()
const dump = value => inspect(value, { depth: null, customInspect: false })

test('what the rules protect is in no output, and everything else is in each', () => {
  const PLACES = {
    name: { path: r => r.name, computed: r => r.name.toLowerCase(), quote: r => `:${r.name}` },
    code: { path: r => r.code, computed: r => [r.code], quote: r => ({ copy: r.code }) },
    kind: {
      path: r => r.auth.kind,
      computed: r => r.auth.kind + r.auth.kind,
      quote: r => `:${r.auth.kind}`,
      outer: 'auth',
    },
    token: {
      path: r => r.auth.token,
      computed: r => r.auth.token.trim(),
      quote: r => [r.auth.token],
      outer: 'auth',
    },
    sku: {
      path: r => r.items[0].sku,
      computed: r => r.items.reduce((all, item) => all + item.sku, ''),
      quote: r => `:${r.items[0].sku}`,
      outer: 'items',
    },
  }
  const OUTER = { auth: r => r.auth, items: r => r.items }
  const plan = fc.record({
    printed: fc.constantFrom('no', 'path', 'format', 'quote'),
    protectedBy: fc.constantFrom('nothing', 'nothing', 'path', 'computed'),
    show: fc.constantFrom(false, () => '***'),
    // In lower case, a computed field may equal what it reads.
    prefix: fc.constantFrom('q', 'Q'),
  })
  const cases = fc.record({
    plans: fc.record(Object.fromEntries(Object.keys(PLACES).map(name => [name, plan]))),
    outer: fc.subarray(Object.keys(OUTER)),
    declaredBy: fc.constantFrom('instance', 'class'),
    reversed: fc.boolean(),
  })
  function check({ plans, outer, declaredBy, reversed }) {
    const fields = [r => r.id, ...outer.map(name => OUTER[name])]
    const expected = []
    for (const [name, place] of Object.entries(PLACES)) {
      const { printed, protectedBy, show } = plans[name]
      if (printed === 'format') fields.push(field(place.path, { format: it => `<${it}>` }))
      else if (printed !== 'no') fields.push(place[printed])
      if (protectedBy !== 'nothing') fields.push(field(place[protectedBy], { show }))
      const isNamed = printed === 'path' || printed === 'format'
      const isListed = printed !== 'no' || outer.includes(place.outer)
      if (protectedBy === 'nothing' ? isListed : protectedBy === 'computed' && isNamed) {
        expected.push(name)
      }
    }
    if (reversed) fields.reverse()
    class Row extends CaseClass {
      static {
        caseClass(this, ...fields)
      }
    }
    const isClass = declaredBy === 'class'
    const [a, b] = [1, 2].map(n => {
      const at = name => `${plans[name].prefix}${name}${n}`
      const [auth, items] = [{ kind: at('kind'), token: at('token') }, [{ sku: at('sku') }]]
      const data = { id: 1, name: at('name'), code: at('code'), auth, items }
      return Object.assign(isClass ? new Row() : {}, data)
    })
    const using = isClass ? S : derive(...fields)
    const key = hashBy(r => r.id)
    const outputs = {
      show: using.show(a),
      toString: String(isClass ? a : new HashSet(using, [a])),
      table: table([a, b], { using }),
      toCsv: toCsv([a, b], { using }),
      csvLines: [...csvLines([a, b], { using })],
      entries: entries(a, { using }),
      diff: diff(a, b, { using }),
      diffReport: diffReport(a, b, { using }),
      reconcile: reconcile([a], [b], { key, using }).changed[0]?.differences,
      reconcileReport: reconcileReport([a], [b], { key, using }),
      assertEquals: using.equals(a, b) || thrownBy(() => assertEquals(a, b, { using })).message,
    }
    const namesIn = output =>
      Object.keys(PLACES).filter(name => dump(output).toLowerCase().includes(`q${name}`))
    for (const [name, output] of Object.entries(outputs)) {
      expect(namesIn(output), name).toEqual(expected)
    }
    // These return an object as it is if it has no secret, and so may tell more than its fields.
    const wholes = {
      log: inspect(isClass ? a : new HashSet(using, [a]), { depth: null }),
      error: using.equals(a, b) ? using.show(a) : thrownBy(() => assertEquals(a, b, { using })),
    }
    const isOpen = Object.values(plans).every(it => it.protectedBy === 'nothing')
    for (const [name, output] of Object.entries(wholes)) {
      expect(namesIn(output), name).toEqual(isOpen ? expect.arrayContaining(expected) : expected)
    }
    for (const [name, { path }] of Object.entries(PLACES)) {
      const { message } = thrownBy(() => reconcile([a, a], [], { key: hashBy(path), using }))
      expect(namesIn(message)).toEqual(plans[name].protectedBy === 'nothing' ? [name] : [])
    }
  }
  fc.assert(fc.property(cases, check), { numRuns: runs(300) })
})
