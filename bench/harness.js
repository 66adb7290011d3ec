import { do_not_optimize as consume, measure } from 'mitata'
import * as byHand from './byHand.js'
import { digits, median } from './numbers.js'
import { isAgainst, offerTime } from './offer.js'

export const results = []

export const rows = []

/**
 * Adds a row. `run` gets the name, and does all the set-up, so that a row left out costs nothing.
 * `--against` takes the row's first `race` or `offer` as its figure.
 */
export const row = (name, run) => void rows.push({ name, run, comparable: true })

/** A row that `--against` leaves out: its figure is no cost, is near zero, or repeats another row's at a huge size. */
export const rowAlone = (name, run) => void rows.push({ name, run, comparable: false })

let serial = 0

/** Each candidate gets a loop of its own, so that none inherits another's type feedback. */
const loopOf = (body, candidate, xs, ys) =>
  new Function(
    'f',
    'xs',
    'ys',
    `'use strict'; return function loop${serial++}() {
      let sum = 0
      for (let i = 0; i < xs.length; i++) ${body}
      return sum
    }`,
  )(candidate, xs, ys)

/** Loops that call a candidate on each pair, or each value, and use every result. */
export const overPairs = (xs, ys, f) => loopOf('if (f(xs[i], ys[i])) sum++', f, xs, ys)
export const overValues = (xs, f) => loopOf('sum = (sum + f(xs[i])) | 0', f, xs)

/** A new copy of a function, so that each scenario starts with no type feedback on either side. */
export const fresh = f =>
  new Function(...Object.keys(byHand), `return ${f} // ${serial++}`)(...Object.values(byHand))

export const accessors = (...paths) => paths.map(path => fresh(`e => e.${path}`))

export const mapValues = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, f(value)]))

async function sample(run) {
  const options = { min_cpu_time: 6e7, batch_threshold: 0, gc: false }
  return (await measure(() => consume(run()), options)).p50
}

/** For a job that takes long enough to be timed on its own. */
async function timeOnce(run) {
  globalThis.gc()
  const start = performance.now()
  consume(await run())
  return (performance.now() - start) * 1e6
}

/**
 * The nanoseconds that each candidate takes per item: the median of its rounds. They take turns,
 * since a shared machine disturbs whole rounds. Unless `agree` is off, all must give the same result.
 */
export async function race(candidates, { items = 1, rounds = 9, slow = false, agree = true } = {}) {
  await offerTime(candidates.eqby, { items, slow, agree })
  const answers = []
  for (const run of Object.values(candidates)) answers.push(await run())
  if (agree && new Set(answers).size > 1) {
    throw new Error(`${Object.keys(candidates)} disagree: ${answers}`)
  }
  const times = mapValues(candidates, () => [])
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(candidates)) {
      times[name].push((await (slow ? timeOnce : sample)(run)) / items)
    }
  }
  return mapValues(times, median)
}

export const onPairs = ([xs, ys], candidates) =>
  race(
    mapValues(candidates, f => overPairs(xs, ys, f)),
    { items: xs.length },
  )

export const onValues = ([xs], candidates, agree) =>
  race(
    mapValues(candidates, f => overValues(xs, f)),
    { items: xs.length, agree },
  )

/** Records a figure. A goal is `{ most }` or `{ least }`, or `{ worst }` for the most in any process. */
export function record(figure) {
  const { most = Infinity, least = -Infinity, worst = Infinity } = figure.goal ?? {}
  const met =
    figure.value <= most && figure.value >= least && (figure.worst ?? figure.value) <= worst
  results.push({ unit: 'x', ...figure, met })
  const value = Number(figure.value.toFixed(2))
  console.log(met ? '    ' : 'MISS', figure.name, value, figure.unit ?? 'x', figure.detail ?? '')
}

/** Records the time of `eqby` as a multiple of that of `base`, with the others beside it. */
export function compare(name, times, base, most, extra = {}) {
  const detail = Object.entries(times)
    .map(([who, ns]) => `${who} ${digits(ns)}`)
    .join(', ')
  const goal = most === undefined ? undefined : { most }
  record({
    name,
    base,
    value: times.eqby / times[base],
    goal,
    times,
    detail: `ns: ${detail}`,
    ...extra,
  })
}

/** The bytes in use after a full collection, typed arrays included. */
export async function memory() {
  for (let i = 0; i < 3; i++) {
    globalThis.gc()
    await new Promise(resolve => setTimeout(resolve, 5))
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** A row for the time of a job at `size`, as a multiple of that at a tenth. It must give `true`. */
export function growth(job, size, setUp) {
  async function msAt(n, rounds) {
    const run = setUp(n)
    function eqby() {
      if (run() !== true) throw new Error(`${job} gives a wrong result.`)
    }
    return (await race({ eqby }, { slow: true, rounds })).eqby / 1e6
  }
  row(`${job}: time, ${digits(size)}`, async name => {
    const small = isAgainst() ? undefined : await msAt(size / 10, 5)
    const large = await msAt(size, 3)
    record({
      name,
      base: 'a tenth of the size',
      value: large / small,
      goal: { most: 15 },
      detail: `ms: ${digits(large)} and ${digits(small)}`,
    })
  })
}
