// Builds dist/esm and dist/cjs, one output file for each source file, so bundlers can drop the rest.
import { execFileSync } from 'node:child_process'
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const compile = (...flags) => execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' })

rmSync('dist', { recursive: true, force: true })
compile()
compile('--module', 'commonjs', '--moduleResolution', 'bundler', '--outDir', 'dist/cjs')
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
for (const build of ['esm', 'cjs']) {
  copyFileSync('src/testing/fastCheck.cjs', `dist/${build}/testing/fastCheck.cjs`)
}

// get-east-asian-width is an ES module only, so CommonJS gets a copy of it, with its licence.
const outfile = 'dist/cjs/report/width.js'
const { metafile, outputFiles } = buildSync({
  entryPoints: ['src/report/width.ts'],
  bundle: true,
  format: 'cjs',
  metafile: true,
  write: false,
})
const packages = Object.keys(metafile.inputs).flatMap(
  file => /.*node_modules\/[^/]+/.exec(file) ?? [],
)
const notices = [...new Set(packages)].map(
  folder => `/*! ${folder.split('/').pop()}\n\n${readFileSync(`${folder}/license`, 'utf8')}*/\n`,
)
writeFileSync(outfile, outputFiles[0].text + notices.join(''))
