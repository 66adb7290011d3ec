// The package must install and run on the oldest Node that its `engines` admit.
import assert from 'node:assert/strict'
import { delimiter, join } from 'node:path'
import { install, project, run } from './scratch.js'

const OLDEST = '20.0.0'

export function checkOldestNode(tarball, entryPoints) {
  const bin = join(project(`node@${OLDEST}`), 'node_modules/node/bin')
  const path = project()
  const { PATH } = process.env
  // npm runs on the first Node in the path, and holds `engines` against that one.
  process.env.PATH = bin + delimiter + PATH
  try {
    assert.equal(JSON.parse(run(path, 'npm', 'version', '--json')).node, OLDEST)
    install(path, '--engine-strict', tarball)
    run(path, 'node', 'entry-points.cjs', ...entryPoints)
  } finally {
    process.env.PATH = PATH
  }
  return OLDEST
}
