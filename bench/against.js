// Holds this build against that of a commit. Builds share state through the global object, and would
// share the JIT's feedback, so each gets a process. Both run today's rows, and take turns.
import { execFileSync, fork } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { digits, median } from './numbers.js'

const MOST_RATIO = 1.1

/** The JIT does not make the same choices in every process. So a row that is over gets up to this many. */
const MOST_TRIES = 9

/** A timed row gets rounds until it has had this long, within these bounds. */
const ROW_MS = 1200
const [FEWEST_ROUNDS, MOST_ROUNDS] = [3, 15]

const root = fileURLToPath(new URL('..', import.meta.url))
const scratch = join(root, '.scratch/bench')

const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: Infinity })

function hashOf(commit) {
  try {
    return String(git('rev-parse', '--verify', '--quiet', `${commit}^{commit}`)).trim()
  } catch {
    console.error(`This checkout has no commit "${commit}".`)
    process.exit(2)
  }
}

/** It is inside the checkout, where `node_modules` can be found. */
function temporaryFolder() {
  mkdirSync(scratch, { recursive: true })
  const folder = mkdtempSync(join(scratch, 'run-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The folder in which a commit is built, with the packages of its own lock file. It is kept for later runs. */
function buildOf(hash) {
  const built = join(scratch, hash)
  if (existsSync(built)) return built
  console.log(`Building ${hash.slice(0, 7)}.`)
  const cwd = temporaryFolder()
  execFileSync('tar', ['-x'], { cwd, input: git('archive', hash) })
  execFileSync('npm', ['ci', '--ignore-scripts', '--silent'], { cwd, stdio: 'inherit' })
  execFileSync(process.execPath, ['scripts/build.js'], { cwd, stdio: 'inherit' })
  renameSync(cwd, built)
  return built
}

/** Today's benchmark inside a copy of a built package, so that `eqby` means that build. */
function benchmarkIn(built) {
  const folder = temporaryFolder()
  const copy = (from, path) => cpSync(join(from, path), join(folder, path), { recursive: true })
  for (const path of ['dist', 'package.json']) copy(built, path)
  for (const path of ['bench', 'package-lock.json']) copy(root, path)
  // A build finds its own dependencies, and the benchmark today's.
  symlinkSync(join(built, 'node_modules'), join(folder, 'dist/node_modules'), 'junction')
  return join(folder, 'bench/side.js')
}

/** A process that runs side.js. It starts when it is needed, and again if it was lost. */
class Side {
  constructor(file, suites) {
    this.file = file
    this.suites = suites
  }

  async start() {
    if (this.child?.connected) return
    this.child = fork(this.file, this.suites, { execArgv: ['--expose-gc'] })
    const { error } = await this.reply()
    if (error) throw new Error(`The benchmark did not start: ${error}.`)
  }

  /** The reply has `error` if the step failed, and `ms` is how long it took. */
  ask(step) {
    this.child.send(step)
    return this.reply()
  }

  reply() {
    const { child } = this
    const start = performance.now()
    return new Promise(resolve => {
      const onClose = () => settle({ error: child.killed ? 'it takes too long' : 'it crashed' })
      function settle(message) {
        child.off('message', settle).off('close', onClose)
        resolve({ ...message, ms: performance.now() - start })
      }
      child.on('message', settle).on('close', onClose)
    })
  }

  /** Waits for a reply, but stops the process if that takes far longer than the other side's `ms`. */
  waitFor(reply, ms) {
    const timer = setTimeout(() => this.stop(), 5000 + 10 * ms)
    return reply.finally(() => clearTimeout(timer))
  }

  stop() {
    this.child?.kill()
    this.child = undefined
  }
}

const amount = (n, unit) =>
  unit === 'ns' && n >= 1e6 ? `${digits(n / 1e6)} ms` : `${digits(n)} ${unit}`

/** The median of the rounds' ratios. Turns that are close in time meet the same disturbances. */
async function compareRow(name, ours, theirs) {
  await Promise.all([ours.start(), theirs.start()])
  async function askOurs(step) {
    const reply = await ours.ask(step)
    if (reply.error) throw new Error(`${name}: ${reply.error}`)
    return reply
  }
  // The set-up is not timed, so both do it at once.
  const settingUp = theirs.ask(name)
  const offer = await askOurs(name)
  let old = await theirs.waitFor(settingUp, offer.ms)
  const differs = old.answer !== offer.answer
  const [fewest, most] = offer.unit === 'ns' ? [FEWEST_ROUNDS, MOST_ROUNDS] : [1, 1]
  const [values, oldValues] = [[], []]
  const end = performance.now() + ROW_MS
  // An odd number of rounds has a median.
  const goesOn = rounds =>
    rounds < fewest || rounds % 2 === 0 || (rounds < most && performance.now() < end)
  while (!old.error && goesOn(values.length)) {
    const { value, ms } = await askOurs('measure')
    old = await theirs.waitFor(theirs.ask('measure'), ms)
    values.push(value)
    oldValues.push(old.value)
  }
  await askOurs('end')
  if (old.error) return { absent: old.error }
  await theirs.ask('end')
  const [now, then] = [values, oldValues].map(each => amount(median(each), offer.unit))
  return {
    ratio: median(values.map((value, i) => value / oldValues[i])),
    detail: `${now} against ${then}${differs ? ', with another result' : ''}`,
  }
}

function print(name, ratio, detail) {
  console.log(ratio > MOST_RATIO ? 'OVER' : '    ', ratio.toFixed(2), ` ${name}  (${detail})`)
}

/** Prints this build's figure for each row as a multiple of the commit's. Gives whether none is over. */
export async function against(commit, suites, names) {
  const hash = hashOf(commit)
  const sides = [root, buildOf(hash)].map(built => new Side(benchmarkIn(built), suites))
  const stopBoth = () => sides.forEach(side => side.stop())
  process.on('exit', stopBoth)
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

  const ratios = new Map()
  for (const name of names) {
    const { absent, ratio, detail } = await compareRow(name, ...sides)
    if (absent) console.log(`absent     ${name}  (${absent})`)
    else print(name, ratio, detail)
    if (!absent) ratios.set(name, [ratio])
  }

  const isOver = name => median(ratios.get(name)) > MOST_RATIO
  const suspects = [...ratios.keys()].filter(isOver)
  if (suspects.length > 0) console.log('\nThose that are over, again in new processes:')
  // Two tries at a time, since an odd number has a median.
  for (let tries = 1; tries < MOST_TRIES; tries += 2) {
    const left = suspects.filter(isOver)
    for (let again = 0; again < 2; again++) {
      stopBoth()
      for (const name of left) {
        const { absent, ratio } = await compareRow(name, ...sides)
        if (!absent) ratios.get(name).push(ratio)
      }
    }
  }
  stopBoth()
  for (const name of suspects) {
    const tries = ratios.get(name)
    print(name, median(tries), tries.map(ratio => ratio.toFixed(2)).join(', '))
  }

  const over = suspects.filter(isOver).length
  const all = [...ratios.values()].map(median)
  console.log(
    `\n${over} of ${all.length} rows are over ${MOST_RATIO} times ${hash.slice(0, 7)}, and ${names.length - all.length} more are absent there.`,
    all.length > 0 ? `The median is ${median(all).toFixed(2)}.` : '',
  )
  return over === 0
}
