// One side of `--against`: a process that runs a row's steps as against.js asks for them.
import { once } from 'node:events'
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

const rows = await rowsOf(process.argv.slice(2))
warm()

for (let outcome = {}; ;) {
  const name = await reply(outcome)
  try {
    await rows.find(row => row.name === name).run(name)
    outcome = { error: 'the row offers no figure' }
  } catch (error) {
    outcome = error === ROW_IS_OVER ? {} : { error: String(error).split('\n')[0] }
  }
}
