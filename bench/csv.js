import { derive } from 'eqby'
import { csvLines } from 'eqby/report'
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import Papa from 'papaparse'
import { cities } from './data.js'
import { compare, race, record } from './harness.js'

const ROWS = 1e6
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

export async function csv() {
  const folder = mkdtempSync(join(tmpdir(), 'eqby-bench-'))
  const file = join(folder, 'rows.csv')
  const write = lines => async () => {
    await pipeline(lines(), createWriteStream(file))
    return statSync(file).size
  }
  try {
    const times = await race(
      {
        eqby: write(() => csvLines(rows(), { using })),
        'Papa Parse, by line': write(() => byPapa(1)),
        'Papa Parse, by 1,000 lines': write(() => byPapa(1000)),
      },
      { items: ROWS, slow: true, rounds: 3 },
    )
    const name = '`csvLines`: 1,000,000 rows into a file'
    compare(name, times, 'Papa Parse, by line', 1.5)
    compare(name, times, 'Papa Parse, by 1,000 lines', 1.5, { detail: '' })

    const heap = []
    const watch = i => {
      if (i % 100_000 !== 99_999) return
      globalThis.gc()
      heap.push(process.memoryUsage().heapUsed)
    }
    await write(() => csvLines(rows(watch), { using }))()
    const value = (Math.max(...heap) - heap[0]) / 1024
    record({
      name: '`csvLines`: growth of the heap on the way',
      unit: 'kB',
      value,
      goal: { most: 1024 },
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}
