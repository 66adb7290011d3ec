// npm run bench [-- suite …] [-- --write]
import { classes } from './classes.js'
import { collections } from './collections.js'
import { csv } from './csv.js'
import { results } from './harness.js'
import { orders } from './orders.js'
import { publish } from './publish.js'
import { records } from './records.js'
import { values } from './values.js'
import { warm } from './warm.js'

const suites = { records, orders, classes, values, collections, csv }
const args = process.argv.slice(2)
const write = args.includes('--write')
const chosen = args.filter(arg => arg !== '--write')

if (chosen.some(name => !Object.hasOwn(suites, name)) || (write && chosen.length > 0)) {
  console.error(`Give --write, or any of these suites: ${Object.keys(suites).join(', ')}.`)
  process.exit(2)
}

warm()
for (const name of chosen.length > 0 ? chosen : Object.keys(suites)) await suites[name]()
console.log(
  `${results.filter(result => result.met).length} of ${results.length} figures meet their goal.`,
)
if (write) await publish(results)
