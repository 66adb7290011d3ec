// Proves the package from outside the checkout. The programs that it runs are in consumer/.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BUILDS } from './builds.js'
import { checkEslint } from './check-eslint.js'
import { checkOldestNode } from './check-oldest-node.js'
import { checkReleases } from './check-releases.js'
import { checkShaking } from './check-shaking.js'
import { checkTypes } from './check-types.js'
import { checkVitest } from './check-vitest.js'
import { folder, install, locked, outputOf, pack, project, root, run, step } from './scratch.js'

const TYPESCRIPTS = ['typescript5@npm:typescript@5', 'typescript7@npm:typescript@7']
const OPTIONAL = ['io-ts', 'fast-check']

const NO_PEERS = ['core', 'mini', 'classes', 'report', 'fingerprint', 'schema', 'testing', 'java']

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

/** A digest of each file of the package that a project has installed. */
function installedFilesIn(project) {
  const installed = join(project, 'node_modules/eqby')
  const digestOf = file =>
    createHash('sha256')
      .update(readFileSync(join(installed, file)))
      .digest('hex')
  return readdirSync(installed, { recursive: true })
    .filter(file => statSync(join(installed, file)).isFile())
    .sort()
    .map(file => `${file} ${digestOf(file)}`)
}

function typeCheck(path, compiler) {
  const modules = ['types.mts', 'generic.mts', 'generic-mini.mts', 'schema.mts']
  const scripts = modules.map(file => file.replace('.mts', '.cts'))
  modules.forEach((file, i) => copyFileSync(join(path, file), join(path, scripts[i])))
  const tsc = [`node_modules/${compiler}/bin/tsc`, '--strict', '--declaration', '--outDir', 'out']
  node(path, ...tsc, '--target', 'es2022', '--module', 'nodenext', ...modules, ...scripts)
  node(
    path,
    ...tsc,
    '--target',
    'esnext',
    '--module',
    'esnext',
    '--moduleResolution',
    'bundler',
    ...modules,
  )
  return run(path, process.execPath, tsc[0], '--version').trim()
}

function checkMistakes(path, compiler) {
  const flags = [
    '--strict',
    '--noEmit',
    '--pretty',
    'false',
    '--target',
    'es2022',
    '--module',
    'nodenext',
  ]
  const output = outputOf(
    path,
    process.execPath,
    `node_modules/${compiler}/bin/tsc`,
    ...flags,
    'mistakes.mts',
  )
  readFileSync(join(path, 'mistakes.mts'), 'utf8')
    .split('\n')
    .forEach((line, i) => {
      const [, next, words] = / \/\/ (next: )?(.+)/.exec(line) ?? []
      const error = output
        .split(/\n(?! )/)
        .find(it => it.startsWith(`mistakes.mts(${i + 1},`))
        ?.split('\n', next ? 2 : 1)
        .join('\n')
      assert(words ? error?.includes(words) : !error, `${line}\n${error}`)
    })
}

const NAMES = [
  ['first', 'home.city', 'home.at.x', 'tags[0].name', 'home.at', 'größe', '𠮷', 'age', '9'],
  ['1'],
  '{id = 1}',
  true,
]

const checkNames = (path, ...command) => assert.deepEqual(JSON.parse(run(path, ...command)), NAMES)

async function checkBuilds(path) {
  const file = join(path, 'names.mjs')
  for (const [name, build] of Object.entries(BUILDS)) {
    writeFileSync(join(path, 'built.mjs'), await build(readFileSync(file, 'utf8'), file))
    await step(`  names after ${name}`, () => checkNames(path, process.execPath, 'built.mjs'))
  }
}

async function checkRuntimes(path) {
  const tools = project('bun', 'deno')
  for (const [name, ...args] of [['bun'], ['deno', 'run', '--allow-read', '--allow-env']]) {
    const runtime = join(tools, 'node_modules/.bin', name)
    await step(`  on ${name}`, () => {
      run(path, runtime, ...args, 'entry-points.cjs', ...NO_PEERS, 'io-ts', 'fast-check')
      run(path, runtime, ...args, 'mixed.mjs')
      checkNames(path, runtime, ...args, 'names.mjs')
      return /\d[\d.]+/.exec(run(path, runtime, '--version'))[0]
    })
  }
}

const tarball = pack()

await step('publint', () => void run(root, 'npx', 'publint', 'run', tarball, '--strict'))
await step('Are the Types Wrong', () => void run(root, 'npx', 'attw', tarball))
await step("types, in pnpm's layout", () => checkTypes(tarball))
await checkEslint(tarball)
await checkVitest(tarball)
await step('on the oldest Node, with --engine-strict', () => checkOldestNode(tarball, NO_PEERS))

const path = project(tarball)
await step('from the tarball, with no optional peers', () => {
  for (const name of [...OPTIONAL, 'eslint'])
    assert(!existsSync(join(path, 'node_modules', name)), name)
  runEntryPoints(path, ...NO_PEERS)
})
// The same files need not go through all the other checks again.
await step('from a git URL, with the same files', () => {
  const fromGit = project(gitUrl())
  assert.deepEqual(installedFilesIn(fromGit), installedFilesIn(path))
  runEntryPoints(fromGit, ...NO_PEERS)
})

install(path, ...[...OPTIONAL, 'jest'].map(locked), ...TYPESCRIPTS)
await step('with frozen intrinsics', () =>
  node(path, '--frozen-intrinsics', 'entry-points.cjs', 'classes'),
)
await step('a large value in a small heap', () => {
  for (const build of ['import', 'require'])
    node(path, '--max-old-space-size=256', 'small-heap.mjs', build)
})
await step('eqby/io-ts', () => runEntryPoints(path, 'io-ts'))
await step('both builds in one program', () => node(path, 'mixed.mjs'))
await checkReleases(path)
await step('in Jest', () => node(path, 'node_modules/jest/bin/jest.js', 'jest.spec.cjs'))
for (const compiler of ['typescript5', 'typescript7']) {
  await step('types, with nodenext and bundler', () => typeCheck(path, compiler))
  await step(`compile errors of ${compiler}`, () => checkMistakes(path, compiler))
}
await step(
  'bundles, minified and gzipped',
  () => `\n${run(root, process.execPath, 'scripts/sizes.js', path).trimEnd()}`,
)
await step('unused instances, in Vite', () => checkShaking(path))
await checkBuilds(path)
await checkRuntimes(path)
await step('with fast-check 4', () => runEntryPoints(path, 'fast-check'))
install(path, 'fast-check@3')
await step('with fast-check 3', () => runEntryPoints(path, 'fast-check'))
