// node scripts/check-releases.js
// From 1.0 on, two releases must work together in one program. check:package proves that on the
// tarball. Run alone, this takes dist as the last build left it, and installs nothing.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { addPackage, addRelease } from './releases.js'
import { folder, root, run, step } from './scratch.js'

/** The releases that this one must work with. */
const COMPATIBLE = ['30b4a3d']

/** The releases that it must refuse, wherever it could not give the right answer beside them. */
const REFUSED = ['fa163c6', '4200e38', '76db930']

/** `path` is a project that has eqby, io-ts and the programs of consumer/. */
export async function checkReleases(path) {
  for (const commit of COMPATIBLE) {
    const old = addRelease(path, commit)
    // The copy that loads first creates the shared state, so each order needs a process of its own.
    for (const copies of [
      [`import:${old}`, 'import:eqby'],
      ['import:eqby', `require:${old}`],
    ]) {
      await step(`  ${copies.join(', then ')}`, () =>
        run(path, process.execPath, 'releases.mjs', ...copies).trim(),
      )
    }
  }
  for (const commit of REFUSED) {
    const old = addRelease(path, commit)
    await step(`  beside ${commit}`, () => run(path, process.execPath, 'old-release.mjs', old))
  }
}

/** It lies inside the checkout, and so finds the dependencies in the checkout's node_modules. */
function localProject() {
  const path = folder(join(root, '.scratch'))
  writeFileSync(join(path, 'package.json'), '{ "private": true }')
  cpSync(join(root, 'scripts/consumer'), path, { recursive: true })
  addPackage(path, 'eqby', root)
  return path
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await checkReleases(localProject())
