// What a program pays before anything is warm: the import, and the first call. Each takes a new process.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { compare, mapValues, row } from './harness.js'
import { median } from './numbers.js'
import { offer } from './offer.js'

const ONCE = fileURLToPath(new URL('once.js', import.meta.url))
const ROUNDS = 5

const once = (job, candidate) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', ONCE, job, candidate]))

function coldRow(name, job, peer, most, ours = 'eqby') {
  row(name, async () => {
    await offer('ns', () => once(job, ours).ns)
    const runs = { eqby: [], [peer]: [] }
    for (let round = 0; round < ROUNDS; round++) {
      runs.eqby.push(once(job, ours))
      runs[peer].push(once(job, peer))
    }
    if (runs.eqby[0].answer !== runs[peer][0].answer) throw new Error(`${name}: they disagree.`)
    compare(
      name,
      mapValues(runs, each => median(each.map(it => it.ns))),
      peer,
      most,
    )
  })
}

export function cold() {
  coldRow("`import 'eqby'`", 'import', 'fast-equals', 5)
  coldRow("`import 'eqby/mini'`", 'import', 'fast-equals', undefined, 'eqby/mini')
  coldRow("`require('eqby')`", 'require', 'fast-equals')
  coldRow('The first `diff`: 3,000 nested records', 'diff', 'microdiff', 2.5)
  coldRow('The first `structural().equals`: 3,000 nested records', 'equals', 'fast-equals', 1.5)
}
