// A secret at any depth of any combinators and collections is in no output, and all else is in each.
import * as eqby from 'eqby'
import * as report from 'eqby/report'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { runs } from '../../../support/runs.js'
import { thrownBy } from '../../../support/values.js'
import { LAYERS } from '../layers.js'

const { buildToString, CaseClass, caseClass, derive, field, HashSet, structural } = eqby
const S = structural()
const hide = get => field(get, { show: false })
const same = it => it
const inner = it => it.inner

/** These have no parts, or give their items back as they are. */
const WITHOUT_PARTS =
  'byReference collated ignoreCase textOrder difference groupBy intersection union uniq memoize share'

const name = u => u.name
const pin = u => u.pin

class Declared extends CaseClass {
  static {
    caseClass(this, name, hide(pin))
  }
}
class OneLine {
  toString() {
    return buildToString(this, name, hide(pin))
  }
}

/** Who declares the secret: the instance and the class of the innermost value. */
const CORES = {
  'its instance': [derive(name, hide(pin)), Object],
  'its instance, as a mask': [derive(name, field(pin, { show: () => '***' })), Object],
  'its case class': [S, Declared],
  'its case class, under another list': [derive(name, pin), Declared],
  'its toString': [S, OneLine],
  'the row': [S, Object],
  'the row, over another list': [derive(name, pin), Object],
}

/** Each holds one object twice: under `i`, and under an instance that knows nothing of its secrets. */
const TWICE = {
  'a tuple, with the secret last': (i, it) => [eqby.tupleOf(S, i), [it, it]],
  'a tuple, with the secret first': (i, it) => [eqby.tupleOf(i, S), [it, it]],
  'a map, with the secret in the value': (i, it) => [eqby.mapOf(S, i), new Map([[it, it]])],
  'a map, with the secret in the key': (i, it) => [eqby.mapOf(i, S), new Map([[it, it]])],
}

const key = eqby.hashBy(() => 0)

/** These tell all of the first value. */
const WHOLE = {
  show: (a, _, { using }) => using.show(a),
  log: (a, _, { using }) => inspect(new HashSet(using, [a]), { depth: null }),
  toPlain: (a, _, options) => report.toPlain(a, options),
  'toPlain, listedOnly': (a, _, options) => report.toPlain(a, { ...options, listedOnly: true }),
  entries: (a, _, options) => report.entries(a, options),
  values: (a, _, options) => report.values(a, options),
  toMap: (a, _, options) => report.toMap(a, options),
  valueByName: (a, _, options) => report.valueByName(a, 'part', options),
  table: (a, b, options) => report.table([a, b], options),
  toCsv: (a, b, options) => report.toCsv([a, b], options),
  csvLines: (a, b, options) => [...report.csvLines([a, b], options)],
}

/** These tell where the two differ. */
const CHANGES = {
  diff: report.diff,
  changes: report.changes,
  diffReport: report.diffReport,
  assertEquals: (a, b, options) => thrownBy(() => report.assertEquals(a, b, options)),
  reconcile: (a, b, options) =>
    report.reconcile([a], [b], { ...options, key }).changed[0].differences,
  reconcileReport: (a, b, options) => report.reconcileReport([a], [b], { ...options, key }),
}

test('every combinator, collection and report is among those that are tried', () => {
  const index = readFileSync('src/index.ts', 'utf8')
  const exported = [
    ...index.matchAll(/export \{([^}]+)\} from '.\/api\/(?:combinator|collection|share)\//g),
  ]
  const known = [...Object.keys(LAYERS), ...WITHOUT_PARTS.split(' ')]
  const names = exported.flatMap(it => it[1].match(/\w+/g))
  expect(names).toContain('arrayOf')
  expect(names.filter(it => !known.includes(it))).toEqual([])
  expect(Object.keys(report).filter(it => !(it in WHOLE || it in CHANGES))).toEqual(['names'])
})

/** Wraps a core in layers. `reach` leads from a value back to the core, if every layer has a way in. */
function nested(core, layers) {
  const [innermost, Class] = CORES[core]
  let using = innermost
  let make = n => Object.assign(new Class(), { name: `open${n}`, pin: `hunter${n}` })
  let reach = same
  const open = ['open1']
  for (const [depth, [layer, hasOwnSecret]] of layers.entries()) {
    const [around, wrap, unwrap] = LAYERS[layer](using)
    const [makeInner, reachInner] = [make, reach]
    using = around
    make = n => wrap(makeInner(n))
    reach = reachInner && unwrap && (it => reachInner(unwrap(it)))
    if (!hasOwnSecret) continue
    const [makePart, reachPart] = [make, reach]
    using = derive(field(inner, { using }), name, hide(pin))
    make = n => ({ inner: makePart(n), name: `level${depth}`, pin: `hunter${n}${depth}` })
    reach = reachPart && (it => reachPart(it.inner))
    open.push(`level${depth}`)
  }
  return { using, make, reach, open }
}

const textOf = output => inspect(output, { depth: null, customInspect: false, showHidden: true })

function check(core, layers) {
  const { using, make, reach, open } = nested(core, layers)
  fc.pre(reach !== undefined || !core.startsWith('the row'))
  const ofRow = core.startsWith('the row') ? [hide(row => reach(row.part).pin)] : []
  const options = {
    using: derive(
      field(row => row.part, { using }),
      ...ofRow,
    ),
  }
  const [a, b] = [1, 2].map(n => ({ part: make(n) }))
  for (const [output, write] of Object.entries({ ...WHOLE, ...CHANGES })) {
    const text = textOf(write(a, b, options))
    expect(text, output).not.toContain('hunter')
    // A printed report cuts each cell and each path to 80 characters.
    if (/Report|assert/.test(output) && text.includes('…')) continue
    for (const word of output in WHOLE ? open : ['open1', 'open2'])
      expect(text, output).toContain(word)
  }
}

const coresWhere = test => fc.constantFrom(...Object.keys(CORES).filter(test))
const layer = fc.tuple(fc.constantFrom(...Object.keys(LAYERS)), fc.boolean())
const layers = fc.array(layer, { maxLength: 4 })

test('the secret is in no output, and all else is in each', () =>
  fc.assert(fc.property(coresWhere(Boolean), layers, check), { numRuns: runs(1500) }))

test('an object that a container holds twice keeps its secret in both places', () =>
  fc.assert(
    fc.property(
      coresWhere(core => !core.startsWith('the row')),
      layers,
      fc.constantFrom(...Object.keys(TWICE)),
      (core, layers, container) => {
        const { using: item, make } = nested(core, layers)
        const [[using, a], [, b]] = [1, 2].map(n => TWICE[container](item, make(n)))
        for (const [output, write] of Object.entries({ ...WHOLE, ...CHANGES })) {
          if (output === 'valueByName') continue
          // The columns of a map are named after its keys, so two maps need two headers.
          const text = textOf(write(a, output === 'csvLines' ? a : b, { using }))
          expect(text, output).not.toContain('hunter')
          if (output === 'show') expect(text.match(/open1/g)).toHaveLength(2)
        }
      },
    ),
    { numRuns: runs(500) },
  ))

test.each([
  ['arrayOf', eqby.arrayOf, same],
  ['unordered', eqby.unordered, same],
  ['setOf', eqby.setOf, items => new Set(items)],
  ['recordOf', eqby.recordOf, items => ({ ...items })],
  ['mapOf', i => eqby.mapOf(S, i), items => new Map(items.entries())],
])('an item of %s that leads to a later one keeps its secret', (_, around, collect) => {
  const using = around(derive(name, u => u.boss, hide(pin)))
  const boss = { name: 'open', pin: 'hunter' }
  const value = collect([{ name: 'Ada', boss }, boss])
  expect(using.show(value)).toContain('boss = {name = open}')
  expect(textOf(report.toPlain(value, { using }))).not.toContain('hunter')
  expect(report.toCsv([value], { using })).not.toContain('hunter')
})

/** Each gives a key for `reconcile` from an accessor. */
const KEYS = {
  'a field': get => eqby.hashBy(get),
  'a list inside a field': get => eqby.hashBy(field(same, { using: derive(get) })),
  contramap: get => eqby.contramap(get)(S),
  'a combinator around a list': get => eqby.nullable(derive(get)),
}

test('a key that reads a secret at any depth is withheld, and any other is printed', () =>
  fc.assert(
    fc.property(
      coresWhere(core => !core.startsWith('the row')),
      layers,
      fc.constantFrom(...Object.keys(KEYS)),
      (core, layers, kind) => {
        const { using, make, reach } = nested(core, layers)
        fc.pre(reach !== undefined)
        const [a, b] = [1, 2].map(n => [make(n)])
        function outputsBy(read) {
          const keyOf = it => `key ${read(reach(it))}`
          const options = { using, key: KEYS[kind](keyOf) }
          return [
            ...Object.values(CHANGES).map(write =>
              write(a, b, { using: eqby.keyedBy(keyOf, using) }),
            ),
            report.reconcileReport(a, b, options),
            thrownBy(() => report.reconcile([...a, ...a], b, options)),
          ].map(textOf)
        }
        for (const text of outputsBy(pin)) expect(text).not.toContain('hunter')
        expect(outputsBy(name)[0]).toContain('key open1')
      },
    ),
    { numRuns: runs(500) },
  ))
