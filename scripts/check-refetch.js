// Runs `share` and `intern` from the packed package in Chromium, under React and TanStack Query.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { inChromium } from './chromium.js'
import { locked, pack, project, step } from './scratch.js'

const path = project(pack(), ...['react', 'react-dom', '@tanstack/react-query'].map(locked))

const BY_VALUE = {
  rendered: { first: 50, same: 0, changed: 1, inserted: 1, sorted: 0 },
  selected: [1, 2, 1],
  effects: 2,
}

// Without eqby, the page must show the faults that it is there to catch.
const BY_IDENTITY = {
  rendered: { first: 50, same: 50, changed: 50, inserted: 51, sorted: 51 },
  selected: [1, 2, 3],
  effects: 3,
}

await inChromium(join(path, 'refetch.mjs'), async (browser, resultOf) => {
  for (const [entry, expected] of [
    ['main', BY_VALUE],
    ['mini', BY_VALUE],
    ['none', BY_IDENTITY],
  ]) {
    await step(`${browser}, React and TanStack Query, entry: ${entry}`, async () => {
      assert.deepEqual(await resultOf(`csp&entry=${entry}`), { ...expected, stale: [] })
    })
  }
})
