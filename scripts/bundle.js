// Joins the files of dist/esm into a few. It takes Rollup, which keeps each `const`: V8 treats that as
// a constant, and not the `var` that esbuild would write.
import { readdirSync, readFileSync } from 'node:fs'
import { isAbsolute, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import ts from 'typescript'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const fileOf = entry => exports[entry].import.default
const ENTRIES = Object.keys(exports).filter(entry => exports[entry].import)

/** These are ES modules only. So CommonJS gets a copy of each, with its licence. */
const ESM_ONLY = ['get-east-asian-width']

function licencesOf({ moduleIds }) {
  const isIn = name => moduleIds.some(id => id.replaceAll(sep, '/').includes(`/${name}/`))
  return ESM_ONLY.filter(isIn).map(name => {
    const file = readdirSync(`node_modules/${name}`).find(it => /^licen[cs]e/i.test(it))
    return `/*! ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}*/\n`
  })
}

const pluginFor = format => ({
  resolveId(id) {
    if (format === 'cjs' && ESM_ONLY.some(name => id.startsWith(name)))
      return fileURLToPath(import.meta.resolve(id))
    const isOurs = (id.startsWith('.') || isAbsolute(id)) && !id.endsWith('.cjs')
    return isOurs ? null : { id, external: true }
  },
  // Comments take time to load too. They stay in dist/esm and in the declarations.
  renderChunk: (code, chunk) =>
    ts.transpile(code, { removeComments: true, target: 'esnext', module: 'preserve' }, 'chunk.js') +
    licencesOf(chunk).join(''),
})

async function write(entries, format, dir, manualChunks) {
  const build = await rollup({
    input: Object.fromEntries(entries.map(entry => [`${entry}/index`.slice(2), fileOf(entry)])),
    plugins: [pluginFor(format)],
  })
  await build.write({
    format,
    dir,
    manualChunks,
    chunkFileNames: '[name].js',
    // The plugin has only a default export, which becomes `module.exports`.
    esModule: !entries.includes('./eslint'),
    generatedCode: { constBindings: true },
    minifyInternalExports: false,
  })
}

/** These have no class and do not import `eqby`, so each is a single file. */
const STANDALONE = ['./mini', './eslint']

/** All that `eqby` imports goes into core.js, so each class exists once. */
export async function bundle(format, dir) {
  const sharing = ENTRIES.filter(entry => !STANDALONE.includes(entry))
  await write(sharing, format, dir, { core: [fileOf('.')] })
  for (const entry of STANDALONE) await write([entry], format, dir)
}
