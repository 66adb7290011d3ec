// The JIT does not make the same choices in every process. So a figure is taken from several.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { record } from './harness.js'
import { median } from './numbers.js'

const RUN = fileURLToPath(new URL('run.js', import.meta.url))

function resultsOfOne(args) {
  const folder = mkdtempSync(join(tmpdir(), 'eqby-'))
  const file = join(folder, 'results.json')
  try {
    execFileSync(process.execPath, ['--expose-gc', RUN, ...args, `--save=${file}`])
    return JSON.parse(readFileSync(file, 'utf8')).results
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Runs rows in fresh processes, one after another, and records the median one of each row. */
export function recordAcross(count, args) {
  const runs = Array.from({ length: count }, () => resultsOfOne(args))
  runs[0].forEach((_, i) => {
    const all = runs.map(run => run[i])
    const values = all.map(it => it.value).sort((a, b) => a - b)
    record({
      ...all.find(it => it.value === median(values)),
      worst: all[0].goal?.least === undefined ? values.at(-1) : values[0],
      everyTimes: all.map(it => it.times),
      detail: `of ${values.map(value => Number(value.toFixed(2))).join(', ')}`,
    })
  })
}
