// Runs a minified bundle of the packed package in Chromium, with and without a CSP that forbids eval.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { inChromium } from './chromium.js'
import { DIGEST } from './consumer/fingerprint.mjs'
import { ALL_HOLD, writeExample } from './readme.js'
import { locked, pack, project, step } from './scratch.js'

const path = project(pack(), locked('io-ts'))

await inChromium(join(path, 'browser.mjs'), async (browser, resultOf) => {
  for (const [name, query, compiled, violations] of [
    ['with no CSP', '', true, 0],
    ['with a CSP', 'csp', false, 1],
    ['with a CSP and jit: false', 'csp&nojit', false, 0],
  ]) {
    await step(`${browser} ${name}`, async () => {
      assert.deepEqual(await resultOf(query), {
        distinct: 500,
        shown: 'Employee(first = Ada, home.city = 東京, age = 36)',
        csv: 'first,home.city,age\nAda,東京,36\n',
        row: '| Ada   | 東京      |  36 |',
        value: 'Tag(label = b)',
        java: 128,
        fingerprint: DIGEST,
        compiled,
        violations,
      })
    })
  }
})

const OUTPUT = "document.body.appendChild(document.createElement('output')).textContent = json"

for (const entry of ['eqby', 'eqby/mini']) {
  await inChromium(writeExample(path, entry, OUTPUT), (browser, resultOf) =>
    step(`${browser} with a CSP: the README's first example, from ${entry}`, async () => {
      assert.deepEqual(await resultOf('csp'), ALL_HOLD)
    }),
  )
}
