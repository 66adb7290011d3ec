import { derive } from 'eqby'
import { csvLines } from 'eqby/report'
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import Papa from 'papaparse'
import { cities } from './cities.js'
import { compare, race, record, row, rowAlone } from './harness.js'
import { digits } from './numbers.js'
import { sized } from './offer.js'

const ROWS = sized(1e6)
const using = derive(
  c => c.name,
  c => c.country,
  c => c.lat,
  c => c.lng,
)

function* rows(onRow = () => {}) {
  for (let i = 0; i < ROWS; i++) {
    const { name, country, lat, lng } = cities[i % cities.length]
    onRow(i)
    yield { name, country, lat: Number(lat), lng: Number(lng) }
  }
}

function* byPapa(batchSize) {
  yield 'name,country,lat,lng\n'
  let batch = []
  for (const { name, country, lat, lng } of rows()) {
    if (batch.push([name, country, lat, lng]) < batchSize) continue
    yield `${Papa.unparse(batch, { newline: '\n', escapeFormulae: true })}\n`
    batch = []
  }
}

/** A job that writes the lines into a file, and gives its size. */
const write = lines => async () => {
  const folder = mkdtempSync(join(tmpdir(), 'eqby-bench-'))
  const file = join(folder, 'rows.csv')
  try {
    await pipeline(lines(), createWriteStream(file))
    return statSync(file).size
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function csv() {
  row(`\`csvLines\`: ${digits(ROWS)} rows into a file`, async name => {
    const times = await race(
      {
        eqby: write(() => csvLines(rows(), { using })),
        'Papa Parse, by line': write(() => byPapa(1)),
        'Papa Parse, by 1,000 lines': write(() => byPapa(1000)),
      },
      { items: ROWS, slow: true, rounds: 3 },
    )
    compare(name, times, 'Papa Parse, by line', 1.5)
    compare(name, times, 'Papa Parse, by 1,000 lines', 1.5, { detail: '' })
  })

  rowAlone('`csvLines`: growth of the heap on the way', async name => {
    const heap = []
    const watch = i => {
      if (i % 100_000 !== 99_999) return
      globalThis.gc()
      heap.push(process.memoryUsage().heapUsed)
    }
    await write(() => csvLines(rows(watch), { using }))()
    const value = (Math.max(...heap) - heap[0]) / 1024
    record({ name, unit: 'kB', value, goal: { most: 1024 } })
  })
}
