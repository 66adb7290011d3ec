import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { against } from './against.js'
import { results } from './harness.js'
import { recordAcross } from './processes.js'
import { rowsOf, SUITES } from './suites.js'

function refuse(problem) {
  console.error(`${problem}
npm run bench -- [SUITE …] [--only=REGEX] [--processes=N] [--save=FILE]
npm run bench -- [SUITE …] [--only=REGEX] --against=COMMIT
The suites are ${SUITES.join(', ')}.`)
  process.exit(2)
}

function readArguments() {
  try {
    const text = { type: 'string' }
    const options = { only: text, save: text, against: text, processes: text }
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    const suites = positionals.length > 0 ? positionals : SUITES
    return {
      suites,
      only: new RegExp(values.only ?? ''),
      file: values.save,
      commit: values.against,
      processes: Number(values.processes ?? 1),
    }
  } catch (error) {
    refuse(error.message)
  }
}

const { suites, only, file, commit, processes } = readArguments()
for (const name of suites) if (!SUITES.includes(name)) refuse(`There is no suite "${name}".`)
if (!Number.isInteger(processes) || processes < 1) refuse('--processes takes a count.')
if ((file || processes > 1) && commit !== undefined)
  refuse('--against takes no other option but --only.')

if (commit !== undefined) process.env.BENCH_AGAINST = commit
const rows = (await rowsOf(suites)).filter(
  row => only.test(row.name) && (row.comparable || commit === undefined),
)
if (rows.length === 0) refuse(`No row matches ${only}.`)

if (commit !== undefined) {
  const names = rows.map(row => row.name)
  process.exitCode = (await against(commit, suites, names)) ? 0 : 1
} else {
  if (processes > 1) recordAcross(processes, [...suites, `--only=${only.source}`])
  else {
    const { warm } = await import('./warm.js')
    warm()
    for (const { name, run } of rows) await run(name)
  }
  const met = results.filter(result => result.met)
  console.log(`${met.length} of ${results.length} figures meet their goal.`)
  if (file) writeFileSync(file, JSON.stringify({ node: process.versions.node, processes, results }))
}
