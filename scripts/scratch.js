// A project outside the checkout, with the packed package installed as a user would install it.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))

/** A package at the version in the lock file. */
export function locked(name) {
  const { name: aliased, version } = packages[`node_modules/${name}`]
  return aliased ? `${name}@npm:${aliased}@${version}` : `${name}@${version}`
}

/** Runs a command, and gives its output whether it fails or not. */
export const outputOf = (cwd, command, ...args) =>
  spawnSync(command, args, { cwd, encoding: 'utf8' }).stdout

/** Runs a command, and gives its output. It throws with the output if the command fails. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  if (status === 0) return stdout
  throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error })
}

const folders = []
process.on('exit', () => folders.forEach(path => rmSync(path, { recursive: true, force: true })))

/** A new folder inside `parent`. It is removed when the process ends. */
export function folder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const path = mkdtempSync(join(parent, 'eqby-'))
  folders.push(path)
  return path
}

export function pack() {
  const path = folder()
  const output = run(root, 'npm', 'pack', '--pack-destination', path)
  return join(path, output.trim().split('\n').at(-1))
}

export const install = (path, ...specs) =>
  run(path, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs)

export function project(...specs) {
  const path = folder()
  writeFileSync(join(path, 'package.json'), '{ "private": true }')
  cpSync(join(root, 'scripts/consumer'), path, { recursive: true })
  install(path, ...specs)
  return path
}

export async function step(name, check) {
  const detail = await check()
  console.log(`ok  ${name}${detail ? `: ${detail}` : ''}`)
}
