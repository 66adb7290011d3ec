// Builds earlier releases from git's history.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder, root, run } from './scratch.js'

const cache = join(root, '.scratch/releases')

function sourcesOf(commit) {
  const args = ['archive', commit, 'package.json', 'tsconfig.json', 'scripts', 'src']
  try {
    return execFileSync('git', args, { cwd: root, maxBuffer: Infinity, stdio: 'pipe' })
  } catch (cause) {
    throw new Error(
      `git cannot read commit ${commit}. In a shallow clone, run git fetch --unshallow.`,
      { cause },
    )
  }
}

/**
 * The folder in which a commit is built, by its own build script and with this checkout's
 * node_modules. Give a hash and not a branch, since the build is kept for later runs.
 */
export function buildOf(commit) {
  const built = join(cache, commit)
  if (existsSync(built)) return built
  const path = folder(cache)
  execFileSync('tar', ['-x'], { cwd: path, input: sourcesOf(commit) })
  symlinkSync(join(root, 'node_modules'), join(path, 'node_modules'), 'junction')

  // The commit was type-checked against its own dependencies, and need not pass with today's.
  const config = JSON.parse(readFileSync(join(path, 'tsconfig.json'), 'utf8'))
  config.compilerOptions.noCheck = true
  writeFileSync(join(path, 'tsconfig.json'), JSON.stringify(config))

  run(path, process.execPath, 'scripts/build.js')
  // Only a complete build gets the name that later runs look for.
  renameSync(path, built)
  return built
}

/** Copies the package that is built in a folder into a project's node_modules, under any name. */
export function addPackage(project, name, built) {
  for (const it of ['package.json', 'dist']) {
    cpSync(join(built, it), join(project, 'node_modules', name, it), { recursive: true })
  }
}

/** Lets a project import a commit as `eqby-COMMIT`, and returns that name. */
export function addRelease(project, commit) {
  const name = `eqby-${commit}`
  addPackage(project, name, buildOf(commit))
  return name
}
