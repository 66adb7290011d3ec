// One side of `--against`: a process that runs a row's steps as against.js asks for them.
import { once } from 'node:events'
import { rows } from './harness.js'
import { takeOffers } from './offer.js'
import { rowsOf } from './suites.js'
import { warm } from './warm.js'

const ROW_IS_OVER = Symbol()

/** Sends the result of a step, and waits to be given the next. */
async function reply(message) {
  process.send(message)
  return (await once(process, 'message'))[0]
}

takeOffers(async ({ unit, measure, answer }) => {
  let step = await reply({ unit, answer })
  while (step === 'measure') step = await reply({ value: await measure() })
  throw ROW_IS_OVER
})

// An old build may lack what a suite imports. The rows of that suite are then absent.
for (const suite of process.argv.slice(2)) await rowsOf([suite]).catch(() => {})
warm()

for (let outcome = {}; ;) {
  const name = await reply(outcome)
  try {
    const row = rows.find(row => row.name === name)
    await row?.run(name)
    outcome = { error: row ? 'the row offers no figure' : 'its suite does not load' }
  } catch (error) {
    outcome = error === ROW_IS_OVER ? {} : { error: String(error).split('\n')[0] }
  }
}
