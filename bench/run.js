import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { against } from './against.js'
import { results } from './harness.js'
import { rowsOf, SUITES } from './suites.js'

function refuse(problem) {
  console.error(`${problem}
npm run bench -- [SUITE …] [--only=REGEX] [--save=FILE | --against=COMMIT]
The suites are ${SUITES.join(', ')}.`)
  process.exit(2)
}

function readArguments() {
  try {
    const text = { type: 'string' }
    const options = { only: text, save: text, against: text }
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    const suites = positionals.length > 0 ? positionals : SUITES
    return {
      suites,
      only: new RegExp(values.only ?? ''),
      file: values.save,
      commit: values.against,
    }
  } catch (error) {
    refuse(error.message)
  }
}

const { suites, only, file, commit } = readArguments()
for (const name of suites) if (!SUITES.includes(name)) refuse(`There is no suite "${name}".`)
if (file && commit !== undefined) refuse('A run with --against has no figures to save.')

if (commit !== undefined) process.env.BENCH_AGAINST = commit
const rows = (await rowsOf(suites)).filter(
  row => only.test(row.name) && (row.comparable || commit === undefined),
)
if (rows.length === 0) refuse(`No row matches ${only}.`)

if (commit !== undefined) {
  const names = rows.map(row => row.name)
  process.exitCode = (await against(commit, suites, names)) ? 0 : 1
} else {
  const { warm } = await import('./warm.js')
  warm()
  for (const { name, run } of rows) await run(name)
  const met = results.filter(result => result.met)
  console.log(`${met.length} of ${results.length} figures meet their goal.`)
  if (file) writeFileSync(file, JSON.stringify({ node: process.versions.node, results }))
}
