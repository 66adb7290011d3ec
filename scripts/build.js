// Builds dist/esm and dist/cjs, one output file for each source file, so bundlers can drop the rest.
import { execFileSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

// These files import a package that is an ES module only. So CommonJS gets a copy of it, with its licence.
for (const file of ['report/width', 'fingerprint/sha256']) {
  const { metafile, outputFiles } = buildSync({
    entryPoints: [`src/${file}.ts`],
    bundle: true,
    format: 'cjs',
    metafile: true,
    write: false,
  })
  const folders = Object.keys(metafile.inputs).flatMap(
    input => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  )
  const notices = [...new Set(folders)].map(folder => {
    const licence = readdirSync(folder).find(name => /^licen[cs]e/i.test(name))
    return `/*! ${folder.split('node_modules/').pop()}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}*/\n`
  })
  writeFileSync(`dist/cjs/${file}.js`, outputFiles[0].text + notices.join(''))
}
