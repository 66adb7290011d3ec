// How a row hands its figure to `--against`. In an ordinary run, an offer does nothing.
import { do_not_optimize as consume } from 'mitata'
import { median } from './numbers.js'

let taker

/** Makes this process one side of `--against`. `take` ends the row by throwing. */
export const takeOffers = take => void (taker = take)

/** run.js sets this before it loads a suite, and the sides inherit it. */
export const isAgainst = () => process.env.BENCH_AGAINST !== undefined

/** The size for a job that takes seconds. `--against` is run often, and takes a tenth. */
export const sized = size => (isAgainst() ? size / 10 : size)

/** Offers a figure, which `measure` gives anew at each call. */
export const offer = (unit, measure, answer) => taker?.({ unit, measure, answer })

/** The median nanoseconds of a short job, run for this long. Few runs are ever interrupted. */
function repeatFor(ms, run) {
  const times = []
  for (let now = performance.now(), end = now + ms; now < end;) {
    const start = now
    consume(run())
    now = performance.now()
    times.push(now - start)
  }
  return median(times) * 1e6
}

/** The processor's nanoseconds for one run, which leave out the turns of other programs. */
async function timeOnce(run) {
  const start = process.cpuUsage()
  consume(await run())
  const { user, system } = process.cpuUsage(start)
  return (user + system) * 1000
}

const WARM_UP_NS = 15e7
const ROUND_MS = 10

/** Offers the time of `run` for each item. Unless `agree` is off, both builds should give one result. */
export async function offerTime(run, { items = 1, slow = false, agree = true }) {
  if (!taker) return
  globalThis.gc()
  let answer, last
  for (let spent = 0; spent < WARM_UP_NS; spent += last) {
    last = await timeOnce(async () => (answer = await run()))
  }
  const isShort = !slow && repeatFor(ROUND_MS, run) < 1e6
  async function measure() {
    if (slow) globalThis.gc()
    return (isShort ? repeatFor(ROUND_MS, run) : await timeOnce(run)) / items
  }
  await offer('ns', measure, agree ? String(answer) : undefined)
}
