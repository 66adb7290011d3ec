// node bench/publish.js FILE …
// Writes saved runs into docs/performance.md, one column each, and draws its chart from the first.
// With no file, it prints the pattern of the rows that it needs, for `--only`.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { format, resolveConfig } from 'prettier'

const docs = name => new URL(`../docs/${name}`, import.meta.url)

function chart(times) {
  const bars = Object.entries(times).map(([name, ns]) => [name, ns / times['hand-written']])
  bars.sort((a, b) => a[1] - b[1])
  const scale = 380 / bars.at(-1)[1]
  const rows = bars.map(([name, ratio], i) => {
    const [y, width] = [44 + i * 30, Math.round(ratio * scale)]
    return `<text x="190" y="${y + 15}" text-anchor="end">${name}</text>
<rect x="200" y="${y}" width="${width}" height="20" fill="${name === 'eqby' ? '#0b6bcb' : '#9aa5b1'}"/>
<text x="${206 + width}" y="${y + 15}">${ratio.toFixed(1)}x</text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${54 + bars.length * 30}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-weight="bold">Time to compare two equal records of 4 fields (shorter is better)</text>
${rows.join('\n')}
</svg>
`
}

/** The rows that someone who is choosing a library would weigh. The benchmark has many more. */
const ROWS = [
  '`eqBy`, 4 fields',
  '`hashBy`, 4 fields',
  'Listed fields against a schema: 4 fields',
  'Listed fields against a schema: nested',
  'Orders, listed with combinators: equals',
  'Bare accessors: orders',
  '`structural().equals`: orders',
  '`structural().equals`: a lock file',
  '`show`, 4 fields',
  '`caseClass`: `equals`',
  '`caseClass`: `hashCode`',
  '`isEqual`, 4 fields',
  '`buildHashCode`, 4 fields',
  '`buildCompareTo`, 4 fields',
  '`eqby/schema`: making an object, Zod 4',
  '`ordBy`: sorting the cities',
  '`sort`, shuffled: name',
  '`sort`, in file order: three texts',
  '`uniq` on the cities',
  '`diff`: 3,000 nested records, 300 changes',
  '`reconcile`: 100,000 rows',
]

const runs = process.argv.slice(2).map(file => JSON.parse(readFileSync(file, 'utf8')))
if (runs.length === 0) {
  console.log(`^(${ROWS.map(name => name.replace(/[().]/g, '\\$&')).join('|')})$`)
  process.exit()
}

/** eqby against the peer that was fastest in the first run. */
function lineOf(name) {
  const all = runs.map(run => run.results.find(result => result.name === name).times)
  const peers = Object.keys(all[0]).filter(who => who !== 'eqby')
  const [peer] = peers.sort((a, b) => all[0][a] - all[0][b])
  return [name, peer, ...all.map(times => `${(times.eqby / times[peer]).toFixed(2)}x`)]
}

const head = ['What', 'Fastest peer', ...runs.map(run => `Node ${parseInt(run.node)}`)]
const table = [head, head.map((_, i) => (i < 2 ? '---' : '--:')), ...ROWS.map(lineOf)]

writeFileSync(docs('performance.svg'), chart(runs[0].results.find(result => result.chart).chart))
const machine = `Node ${runs.map(run => run.node).join(' and ')} on ${process.platform}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`
const figures = [machine, '', ...table.map(cells => `| ${cells.join(' | ')} |`), '']
const page = docs('performance.md')
const text = readFileSync(page, 'utf8').replace(
  /(<!-- figures -->)[^]*(<!-- end -->)/,
  (_, start, end) => [start, '', ...figures, end].join('\n'),
)
writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }))
