import { createRequire } from 'node:module'

const LOADERS = { import: name => import(name), require: createRequire(import.meta.url) }

/** The exports of a copy such as `require:eqby`, with those of some other entry points beside them. */
export async function loadCopy(label) {
  const [how, name] = label.split(':')
  const load = LOADERS[how]
  return {
    ...(await load(name)),
    label,
    report: await load(`${name}/report`),
    ioTs: await load(`${name}/io-ts`),
    fingerprint: (await load(`${name}/fingerprint`)).fingerprint,
  }
}
