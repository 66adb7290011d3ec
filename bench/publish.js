// Writes the figures of a run into docs/performance.md, and draws its chart.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { format, resolveConfig } from 'prettier'
import { digits } from './harness.js'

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

function line({ name, value, unit, base, goal, met, detail = '' }) {
  const amount = n =>
    unit === 'x' ? `${n.toFixed(2)}x` : `${Math.round(n).toLocaleString('en')} ${unit}`
  const target = !goal ? '' : 'most' in goal ? `≤ ${amount(goal.most)}` : `≥ ${amount(goal.least)}`
  const figure = met ? amount(value) : `**${amount(value)}, missed**`
  return `| ${[name, figure, base ?? '', target, detail].join(' | ')} |`
}

export async function publish(results) {
  writeFileSync(docs('performance.svg'), chart(results.find(result => result.chart).chart))
  const figures = [
    `Node ${process.versions.node} on ${process.platform}, ${cpus()[0].model.trim()}, ${digits(cpus().length)} cores.`,
    '',
    '| What | eqby | Relative to | Goal | Measured |',
    '| --- | --: | --- | --: | --- |',
    ...results.map(line),
  ]
  const page = docs('performance.md')
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- figures -->)[^]*(<!-- end -->)/,
    (_, start, end) => [start, '', ...figures, '', end].join('\n'),
  )
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }))
}
