// Bundles the packed package as React Native does, runs it on Hermes, and holds the results against Node's.
import assert from 'node:assert/strict'
import { readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import Metro from 'metro'
import { ALL_HOLD, writeExample } from './readme.js'
import { folder, locked, pack, project, root, run, step } from './scratch.js'

const require = createRequire(import.meta.url)

const FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }
const hermes = join(root, 'node_modules/hermes-engine-cli', FOLDERS[process.platform], 'hermes')

const packages = ['io-ts', 'zod3', '@babel/runtime', 'metro-runtime']
const path = realpathSync(project(pack(), ...packages.map(locked)))

// React Native's own preset, and no other plugin.
const presets = [require.resolve('@react-native/babel-preset')]
writeFileSync(join(path, 'babel.config.js'), `module.exports = ${JSON.stringify({ presets })}`)
const defaults = await Metro.loadConfig({ cwd: path })
const config = Metro.mergeConfig(defaults, {
  projectRoot: path,
  watchFolders: [path, join(root, 'node_modules/metro-runtime')],
  resolver: { sourceExts: ['js', 'mjs', 'cjs', 'json'], useWatchman: false },
  cacheStores: ({ FileStore }) => [new FileStore({ root: folder() })],
  reporter: { update() {} },
})

async function onHermes(entry) {
  const { code } = await Metro.runBuild(config, { entry, platform: 'android', minify: true })
  const file = join(path, 'bundle.js')
  writeFileSync(file, readFileSync(join(path, 'old-hermes.js'), 'utf8') + code)
  return JSON.parse(run(path, hermes, '-w', file))
}

const version = /release version: (\S+)/.exec(run(path, hermes, '--version'))[1]

await step(`Hermes ${version} gives Node's results`, async () => {
  const entry = join(path, 'phone.mjs')
  const expected = JSON.parse(run(path, process.execPath, entry))
  const { alike, apart } = await onHermes(entry)
  assert.deepEqual(alike, expected.alike)
  assert.deepEqual(expected.apart, {
    hasSource: true,
    computedSecret: '{id = 1}',
    wideTable: '| a  |',
    intern: true,
  })
  assert.deepEqual(apart, {
    hasSource: false,
    computedSecret: '{id = (secret), password = (secret)}',
    wideTable:
      'TypeError: A table needs Intl.Segmenter to align text beyond ASCII. Load a polyfill.',
    intern: 'TypeError: intern: use an engine that has WeakRef.',
  })
  return `${Object.keys(alike).length} checks`
})

for (const entry of ['eqby', 'eqby/mini']) {
  await step(`  the README's first example, from ${entry}`, async () => {
    assert.deepEqual(await onHermes(writeExample(path, entry, 'console.log(json)')), ALL_HOLD)
  })
}
