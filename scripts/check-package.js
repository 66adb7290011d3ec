// Proves the package from outside the checkout. The programs that it runs are in consumer/.
import assert from 'node:assert/strict'
import { copyFileSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { folder, install, locked, pack, project, root, run, step } from './scratch.js'

const TYPESCRIPTS = ['typescript5@npm:typescript@5', 'typescript7@npm:typescript@7']
const OPTIONAL = ['io-ts', 'fast-check']

const node = (path, ...args) => void run(path, process.execPath, ...args)

// Since 20.19 Node can require an ES module, which would hide one in the CommonJS build.
const strictly = process.features.require_module ? ['--no-experimental-require-module'] : []

function runEntryPoints(path, ...names) {
  for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
    node(path, ...strictly, ...flags, 'entry-points.cjs', ...names)
  }
}

/** A repository with the files of the working tree, committed or not. */
function gitUrl() {
  const repository = folder()
  const git = (...args) => run(root, 'git', '--git-dir', repository, '--work-tree', root, ...args)
  run(repository, 'git', 'init', '--bare')
  git('add', '--all')
  git('-c', 'user.name=check', '-c', 'user.email=check@example.com', 'commit', '-m', 'Check')
  return `git+${pathToFileURL(repository)}`
}

function typeCheck(path, compiler) {
  copyFileSync(join(path, 'types.mts'), join(path, 'types.cts'))
  const tsc = [`node_modules/${compiler}/bin/tsc`, '--strict', '--declaration', '--outDir', 'out']
  node(path, ...tsc, '--target', 'es2022', '--module', 'nodenext', 'types.mts', 'types.cts')
  node(
    path,
    ...tsc,
    '--target',
    'esnext',
    '--module',
    'esnext',
    '--moduleResolution',
    'bundler',
    'types.mts',
  )
  return run(path, process.execPath, tsc[0], '--version').trim()
}

const tarball = pack()

await step('publint', () => void run(root, 'npx', 'publint', 'run', tarball, '--strict'))
await step('Are the Types Wrong', () => void run(root, 'npx', 'attw', tarball))

for (const [source, spec] of [
  ['the tarball', tarball],
  ['a git URL', gitUrl()],
]) {
  const path = project(spec)
  await step(`from ${source}, with no optional peers`, () => {
    for (const name of OPTIONAL) assert(!existsSync(join(path, 'node_modules', name)), name)
    runEntryPoints(path, 'core', 'report', 'testing', 'java')
  })
  install(path, ...[...OPTIONAL, 'jest'].map(locked), ...TYPESCRIPTS)
  await step('  eqby/io-ts', () => runEntryPoints(path, 'io-ts'))
  await step('  both builds in one program', () => node(path, 'mixed.cjs'))
  await step('  in Jest', () => node(path, 'node_modules/jest/bin/jest.js', 'jest.spec.cjs'))
  for (const compiler of ['typescript5', 'typescript7']) {
    await step('  types, with nodenext and bundler', () => typeCheck(path, compiler))
  }
  await step('  eqBy alone, minified and gzipped', () => {
    const stdin = { contents: "export { eqBy } from 'eqby'", resolveDir: path }
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    })
    const bytes = gzipSync(outputFiles[0].contents).length
    assert(bytes <= 5000, `${bytes} bytes is more than 5 kB`)
    return `${bytes} bytes`
  })
}
