// node bench/publish.js FILE …
// Writes saved runs into docs/performance.md, one column each, and draws its chart from the first.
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

/** The figures that a user would weigh, by topic. The benchmark prints many more. */
const TOPICS = {
  'Listed fields': [
    /^`(eqBy|hashBy|fromCodec|props)`/,
    /^An id and a `Date`: equals|^A `Date`/,
    /^Orders, listed/,
    /^`show`/,
    /^Build an/,
  ],
  'Values left to `structural`': [
    /^(Bare accessors|`allFields\(\)`|An undeclared .*): orders/,
    /^Orders, bare/,
    /^`structural\(\)\.equals`: (orders|a )/,
  ],
  Classes: [/^`caseClass`: `/, /^`isEqual`, 6/, /^`build/, /^`eqby\/schema`/],
  Sorting: [
    /^`ordBy`/,
    /^`sort`, (in file order|shuffled): (name|three|a `Date`)/,
    /^`takeSorted`/,
    /^`sort`, 10+ items: a text/,
    /^`sort` by/,
  ],
  Collections: [
    /^`uniq` on the cities/,
    /rows: (ObjectId|decimal\.js|dayjs|Temporal)/,
    /memory at 1,000,000 keys/,
    /^`memoize`/,
  ],
  Reports: [/^`diff`: (3,000|a million|two)/, /^`reconcile`/, /^`csvLines`: 1/],
  Graphs: [
    /^`equals`: (a list|entities linked by `Set`s)/,
    /^`diff`: entities linked by `Set`s/,
    /^`uniq`: children.*time/,
  ],
}

const amount = (n, unit) =>
  unit === 'x' ? `${n.toFixed(2)}x` : `${Math.round(n).toLocaleString('en')} ${unit}`

const cell = ({ value, unit, met }) => (met ? amount(value, unit) : `**${amount(value, unit)}**`)

function section(runs, [topic, patterns]) {
  const [{ results }] = runs
  const rows = patterns.flatMap(pattern =>
    [...results.keys()].filter(i => pattern.test(results[i].name)),
  )
  const line = i => {
    const { name, base = '', goal, unit } = results[i]
    return [
      name,
      base,
      ...runs.map(run => cell(run.results[i])),
      goal ? amount(goal.most, unit) : '',
    ]
  }
  const head = ['What', 'Relative to', ...runs.map(run => `Node ${parseInt(run.node)}`), 'Goal']
  const lines = [head, head.map((_, i) => (i < 2 ? '---' : '--:')), ...rows.map(line)]
  return [`### ${topic}`, '', ...lines.map(cells => `| ${cells.join(' | ')} |`), '']
}

const runs = process.argv.slice(2).map(file => JSON.parse(readFileSync(file, 'utf8')))
writeFileSync(docs('performance.svg'), chart(runs[0].results.find(result => result.chart).chart))
const machine = `Node ${runs.map(run => run.node).join(' and ')} on ${process.platform}, ${cpus()[0].model.trim()}, ${cpus().length} cores.`
const figures = [machine, '', ...Object.entries(TOPICS).flatMap(topic => section(runs, topic))]
const page = docs('performance.md')
const text = readFileSync(page, 'utf8').replace(
  /(<!-- figures -->)[^]*(<!-- end -->)/,
  (_, start, end) => [start, '', ...figures, end].join('\n'),
)
writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }))
