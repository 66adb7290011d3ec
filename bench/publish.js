// node bench/publish.js FILE …
// Writes saved runs into docs/reference/performance.md, one column each. The chart and the README's table are from
// the first. With no file, it prints the pattern of the rows that it needs, for `--only`.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { format, resolveConfig } from 'prettier'
import { median } from './numbers.js'

const docs = name => new URL(`../docs/reference/${name}`, import.meta.url)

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
  "`import 'eqby'`",
  'The first `diff`: 3,000 nested records',
  'The first `structural().equals`: 3,000 nested records',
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
  ...['all by `caseClass`', '`caseClass` with parts by hand', 'all by one-line overrides'].flatMap(
    form => ['equals', 'hashCode', 'compareTo'].map(it => `Nested classes, ${form}: \`${it}\``),
  ),
  ...[
    'a class with no `equals`',
    'an undeclared `CaseClass`',
    'a Zod `Value`',
    'an array of 5 case classes',
    'an array of 100 case classes',
    'a `Set` of 3 strings',
    'an `ObjectId`',
    'a big.js number',
  ].map(it => `\`eqBy\`, a field with ${it}`),
  '`HashSet(structural())` of 50,000 case classes',
  '`sort(structural())` of 50,000 case classes',
  '`sort` of 50,000 rows by a field with a case class',
  '`copy` of a case class',
  '`isEqual`, 4 fields',
  '`isEqual` against a loop, 8 fields',
  '`buildHashCode`, 4 fields',
  '`buildCompareTo`, 4 fields',
  '`eqby/schema`: making an object, Zod 4',
  '`ordBy`: sorting the cities',
  '`sort`, shuffled: name',
  '`sort`, in file order: three texts',
  '`sort`, sorted rows with a few added: name',
  '`sort`, sorted rows with a few added: three texts',
  '`Array.sort` by an `ordBy` with `ignoreCase`',
  '`uniq` on the cities',
  '`diff`: 3,000 nested records, 300 changes',
  '`reconcile`: 100,000 rows',
  '`fingerprint`: orders',
  'mini: `eqBy`, 4 fields',
  'mini: `structural().equals`, orders',
  '`share` from mini: JSON with one change',
  '`intern` from mini: known values',
  '`intern` from mini: new values',
]

/** Those of the README, each with its words there. */
const HEADLINES = {
  '`eqBy`, 4 fields': '`eqBy` on four flat fields',
  'Orders, listed with combinators: equals': '`eqBy` on nested orders, listed with combinators',
  'Bare accessors: orders': 'The same, with bare accessors',
  'Nested classes, all by `caseClass`: `equals`': '`caseClass`: `equals` of four nested classes',
  '`isEqual`, 4 fields': '`isEqual` on four fields',
  '`sort`, shuffled: name': '`sort` of 171,075 shuffled cities by name',
  '`uniq` on the cities': '`uniq` of those cities',
  "`import 'eqby'`": "`import 'eqby'`",
}

const runs = process.argv.slice(2).map(file => JSON.parse(readFileSync(file, 'utf8')))
if (runs.length === 0) {
  console.log(`^(${ROWS.map(name => name.replace(/[().]/g, '\\$&')).join('|')})$`)
  process.exit()
}

if (runs.some(run => run.processes < 5)) throw new Error('A run needs --processes=5, or more.')

const timesOf = (run, name) => run.results.find(result => result.name === name).everyTimes

/** The one that was fastest in the first run. */
function peerOf(name) {
  const all = timesOf(runs[0], name)
  const usual = who => median(all.map(times => times[who] / times.eqby))
  const peers = Object.keys(all[0]).filter(who => who !== 'eqby')
  return peers.sort((a, b) => usual(a) - usual(b))[0]
}

/** eqby against that peer: in the median process, and in the worst. */
function ratiosOf(run, name) {
  const ratios = timesOf(run, name).map(times => times.eqby / times[peerOf(name)])
  return [median(ratios), Math.max(...ratios)]
}

const text = ratio => `${ratio.toFixed(ratio < 1 ? 2 : 1)}x`
const cellOf = ([usual, worst]) => text(usual) + (worst > 1.5 * usual ? ` (${text(worst)})` : '')

const tableOf = (head, rows) =>
  [head, head.map((_, i) => (i < 2 ? '---' : '--:')), ...rows].map(row => `| ${row.join(' | ')} |`)

async function write(page, lines) {
  const filled = readFileSync(page, 'utf8').replace(
    /(<!-- figures -->)[^]*(<!-- end -->)/,
    (_, start, end) => [start, '', ...lines, '', end].join('\n'),
  )
  writeFileSync(page, await format(filled, { ...(await resolveConfig(page)), parser: 'markdown' }))
}

const versions = runs.map(run => `${run.node} (${run.processes} processes)`).join(' and ')
await write(docs('performance.md'), [
  `Node ${versions} on ${process.platform}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`,
  '',
  ...tableOf(
    ['What', 'Fastest peer', ...runs.map(run => `Node ${parseInt(run.node)}`)],
    ROWS.map(name => [name, peerOf(name), ...runs.map(run => cellOf(ratiosOf(run, name)))]),
  ),
])
await write(
  docs('../../README.md'),
  tableOf(
    ['Work', 'Against', 'Median', 'Worst'],
    Object.entries(HEADLINES).map(([name, words]) => [
      words,
      peerOf(name),
      ...ratiosOf(runs[0], name).map(text),
    ]),
  ),
)
writeFileSync(docs('performance.svg'), chart(runs[0].results.find(result => result.chart).chart))
