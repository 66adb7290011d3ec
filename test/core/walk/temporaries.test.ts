import { expect, test } from 'vitest'
import { inProcess } from '../../support/inProcess.js'
import { isFullRun } from '../../support/runs.js'
import { tier } from '../../support/tiers.js'

test.runIf(isFullRun && tier === 'default')(
  'what an accessor makes is not kept until the call ends',
  () => {
    // The last row measures the heap from inside the call. All the words would take 80 MB.
    const growth = inProcess(
      `import { arrayOf, derive, groupBy, uniq } from 'eqby'
    import { reconcile } from 'eqby/report'
    const heap = () => (gc(), process.memoryUsage().heapUsed / 1e6)
    let peak
    const wordsOf = row => (row.isLast && (peak = Math.max(peak, heap())), Array(1000).fill(row.id))
    const doc = derive(row => row.id, wordsOf)
    const rows = () => Array.from({ length: 10_000 }, (_, id) => ({ id, isLast: id === 9999 }))
    const [a, b] = [rows(), rows()]
    const calls = [
      () => uniq(doc)(a),
      () => groupBy(doc)(row => row)(a),
      () => reconcile(a, b, { key: doc, using: doc }),
      () => arrayOf(doc).hash(a),
      () => arrayOf(doc).equals(a, b),
      () => arrayOf(doc).compare(a, b),
    ]
    console.log(JSON.stringify(calls.map(call => {
      const before = heap()
      peak = -Infinity
      call()
      return peak - before
    })))`,
      '--expose-gc',
    )
    expect(growth.map(megabytes => megabytes !== null && megabytes < 10)).toEqual(
      Array(6).fill(true),
    )
  },
)
