// npm run bench [-- suite …] [-- --save=FILE]
import { writeFileSync } from 'node:fs'
import { classes } from './classes.js'
import { collections } from './collections.js'
import { csv } from './csv.js'
import { graphs } from './graphs.js'
import { results } from './harness.js'
import { libraries } from './libraries.js'
import { orders } from './orders.js'
import { records } from './records.js'
import { reports } from './reports.js'
import { sorting } from './sorting.js'
import { values } from './values.js'
import { warm } from './warm.js'

const suites = {
  records,
  orders,
  classes,
  values,
  sorting,
  reports,
  libraries,
  graphs,
  collections,
  csv,
}
const args = process.argv.slice(2)
const file = args.find(arg => arg.startsWith('--save='))?.slice('--save='.length)
const chosen = args.filter(arg => !arg.startsWith('--save='))

if (chosen.some(name => !Object.hasOwn(suites, name))) {
  console.error(`Give --save=FILE, or any of these suites: ${Object.keys(suites).join(', ')}.`)
  process.exit(2)
}

warm()
for (const name of chosen.length > 0 ? chosen : Object.keys(suites)) await suites[name]()
console.log(
  `${results.filter(result => result.met).length} of ${results.length} figures meet their goal.`,
)
if (file) writeFileSync(file, JSON.stringify({ node: process.versions.node, results }))
