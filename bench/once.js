// node bench/once.js JOB CANDIDATE
// Does a job once in this new process, and prints its nanoseconds and its answer. The set-up is not timed.
import { createRequire } from 'node:module'
import { copy, nested } from './data.js'

const require = createRequire(import.meta.url)

const records = () => Array.from({ length: 3000 }, (_, i) => nested(i))
const moved = (it, i) => (i % 10 ? it : { ...it, home: { ...it.home, zip: -1 } })

/** Each is given the name of a package, and gives what is to be timed. */
const JOBS = {
  import: name => () => import(name).then(Boolean),
  require: name => () => Boolean(require(name)),
  async diff(name) {
    const diff = name === 'eqby' ? (await import('eqby/report')).diff : (await import(name)).default
    const [a, b] = [copy(records()), copy(records().map(moved))]
    return () => diff(a, b).length
  },
  async equals(name) {
    const { structural, deepEqual } = await import(name)
    const [a, b] = [copy(records()), copy(records())]
    return () => (structural ? structural().equals : deepEqual)(a, b)
  },
}

const [job, candidate] = process.argv.slice(2)
const run = await JOBS[job](candidate)
globalThis.gc()
const start = performance.now()
const answer = await run()
console.log(JSON.stringify({ ns: (performance.now() - start) * 1e6, answer }))
