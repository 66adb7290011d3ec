// A minified bundle of a page's script, served on this machine and opened in Chromium.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { root, run } from './scratch.js'

async function serve(file) {
  const options = { entryPoints: [file], bundle: true, minify: true, write: false }
  const [bundle] = buildSync(options).outputFiles
  const server = createServer((request, response) => {
    const script = request.url === '/bundle.js'
    response.setHeader('Content-Type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`)
    if (request.url.includes('csp'))
      response.setHeader('Content-Security-Policy', "script-src 'self'")
    response.end(script ? bundle.text : '<!doctype html><body><script src="/bundle.js"></script>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

const launch = () =>
  chromium.launch({
    executablePath: run(root, 'which', 'chromium').trim(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-sync',
      '--no-first-run',
    ],
  })

/**
 * Calls `check` with the browser's name and with `resultOf(query)`. That opens the page, and gives the
 * JSON that its script puts into an `<output>`. A query with `csp` in it gets a policy that forbids eval.
 */
export async function inChromium(file, check) {
  const server = await serve(file)
  let browser
  async function resultOf(query) {
    const page = await browser.newPage()
    page.on('pageerror', error => console.error(error))
    await page.goto(`http://127.0.0.1:${server.address().port}/?${query}`)
    return JSON.parse(await page.locator('output').textContent())
  }
  try {
    browser = await launch()
    await check(`Chromium ${browser.version()}`, resultOf)
  } finally {
    await browser?.close()
    server.close()
  }
}
