// node releases.mjs import:NAME require:NAME
// Loads two copies of eqby in that order, and checks that they work together in both directions.
import { runInNewContext } from 'node:vm'
import { checkCold } from './together/cold.mjs'
import { hotChecks } from './together/hot.mjs'
import { checkInheritance } from './together/inheritance.mjs'
import { loadCopy } from './together/load.mjs'
import { checkSecrets } from './together/secrets.mjs'

const first = await loadCopy(process.argv[2])
const second = await loadCopy(process.argv[3])
const checks = Object.entries({ checkCold, checkInheritance, checkSecrets, ...hotChecks })

for (const [one, other] of [
  [first, second],
  [second, first],
]) {
  for (const [name, check] of checks) {
    try {
      // A walk that loses track of shared parts would run for years. This limit interrupts it.
      runInNewContext('check(one, other)', { check, one, other }, { timeout: 60_000 })
    } catch (cause) {
      throw new Error(`${name} failed, with one = ${one.label} and other = ${other.label}.`, {
        cause,
      })
    }
  }
}
console.log(`${checks.length} checks in each direction`)
