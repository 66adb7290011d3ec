// dist/esm has one file for each source file, so that a bundler can drop what a program does not use.
// Where nothing is dropped, each file only takes time to load. So dist/node and dist/cjs are bundles.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { bundle } from './bundle.js'

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  stdio: 'inherit',
})

await bundle('es', 'dist/node')
await bundle('cjs', 'dist/cjs')

// The same declarations, which TypeScript reads as CommonJS in this folder.
cpSync('dist/esm', 'dist/cjs', {
  recursive: true,
  filter: path => path.endsWith('.d.ts') || statSync(path).isDirectory(),
})
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

// `require('eqby/eslint')` gives the plugin itself, not an object with a `default`.
const plugin = 'dist/cjs/eslint/index.d.ts'
writeFileSync(plugin, readFileSync(plugin, 'utf8').replace(/^export default /m, 'export = '))

for (const build of ['esm', 'node', 'cjs']) {
  cpSync('src/testing/fastCheck.cjs', `dist/${build}/testing/fastCheck.cjs`)
}
