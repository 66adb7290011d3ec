// Runs a minified bundle of the packed package in Chromium, with and without a CSP that forbids eval.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { locked, pack, project, root, run, step } from './scratch.js'

const path = project(pack(), locked('io-ts'))
const entryPoints = [join(path, 'browser.mjs')]
const [bundle] = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles

const server = createServer((request, response) => {
  const script = request.url === '/bundle.js'
  response.setHeader('Content-Type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`)
  if (request.url.includes('csp'))
    response.setHeader('Content-Security-Policy', "script-src 'self'")
  response.end(script ? bundle.text : '<!doctype html><body><script src="/bundle.js"></script>')
})
await once(server.listen(0, '127.0.0.1'), 'listening')

const browser = await chromium.launch({
  executablePath: run(root, 'which', 'chromium').trim(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-sync',
    '--no-first-run',
  ],
})

try {
  for (const [name, query, compiled, violations] of [
    ['with no CSP', '', true, 0],
    ['with a CSP', 'csp', false, 1],
    ['with a CSP and jit: false', 'csp&nojit', false, 0],
  ]) {
    await step(`Chromium ${browser.version()} ${name}`, async () => {
      const page = await browser.newPage()
      page.on('pageerror', error => console.error(error))
      await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`)
      assert.deepEqual(JSON.parse(await page.locator('output').textContent()), {
        distinct: 500,
        shown: 'Employee(first = Ada, home.city = 東京, age = 36)',
        csv: 'first,home.city,age\nAda,東京,36\n',
        row: '| Ada   | 東京      |  36 |',
        value: 'Tag(label = b)',
        java: 128,
        compiled,
        violations,
      })
    })
  }
} finally {
  await browser.close()
  server.close()
}
