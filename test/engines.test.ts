import { readFileSync } from 'node:fs'
import semver from 'semver'
import { expect, test } from 'vitest'

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))

/** The package and all that installing it brings along. Each is at the top of node_modules, or under its user. */
function withDependencies(path) {
  const { dependencies, peerDependencies, peerDependenciesMeta = {} } = packages[path]
  const needed = Object.keys({ ...dependencies, ...peerDependencies })
    .filter(name => !peerDependenciesMeta[name]?.optional)
    .map(name => [`${path}/node_modules/${name}`, `node_modules/${name}`].find(it => packages[it]))
  return [path, ...needed.flatMap(withDependencies)]
}

// Otherwise `npm install --engine-strict`, and Yarn 1 by default, refuse to install eqby.
test.each(withDependencies('').slice(1))('%s admits every Node that eqby admits', path => {
  const range = packages[path].engines?.node ?? '*'
  expect(semver.satisfies('20.0.0', range), range).toBe(true)
  expect(semver.subset(packages[''].engines.node, range), range).toBe(true)
})
