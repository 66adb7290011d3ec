import { structural } from 'eqby'
import { expect, test } from 'vitest'
import { inProcess } from '../../support/inProcess.js'
import { isFullRun } from '../../support/runs.js'

test.each([4095, 4096, 4097, 10_000])('an array of %i items prints each once, in order', length => {
  const items = Array.from({ length }, (_, i) => i)
  expect(structural().show(items)).toBe(`[${items.join(', ')}]`)
})

/** The result of `write` for a 10 MB Buffer of 255s, in a process with a heap of 256 MB. */
const inSmallHeap = write =>
  inProcess(
    `import { structural } from 'eqby'
    import { toCsv, toPlain } from 'eqby/report'
    const file = Buffer.alloc(1e7, 255)
    console.log(${write})`,
    '--max-old-space-size=256',
  )

const TEXT = 'Uint8Array[]'.length + 1e7 * '255, '.length - ', '.length

test.runIf(isFullRun).each([
  ['structural().show(file).length', TEXT],
  ['toPlain({ file }).file.length', TEXT],
  ['toCsv([{ file }]).length', 'file\n""\n'.length + TEXT],
  ['structural().show([...file.subarray(5e6)]).length', 5e6 * '255, '.length],
  ['toPlain([...file.subarray(5e6)]).length', 5e6],
])('%s fits in a small heap', (write, length) => expect(inSmallHeap(write)).toBe(length))
