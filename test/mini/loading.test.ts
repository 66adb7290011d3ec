// What comes along with `eqby/mini`, where no bundler drops anything.
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const [{ text }] = buildSync({
  entryPoints: ['src/mini/index.ts'],
  bundle: true,
  globalName: 'mini',
  treeShaking: false,
  ignoreAnnotations: true,
  write: false,
}).outputFiles

test('it keeps no global state, and neither generates nor reads code', () => {
  const program = `
    delete Function.prototype.toString
    Object.prototype.toString = () => { throw new Error('A source was read.') }
    const before = Reflect.ownKeys(globalThis)
    ${text}
    const byId = mini.hashBy(row => row.id)
    let count = 0
    for (let i = 0; i < 20000; i++) count += byId.equals({ id: [i] }, { id: [i] })
    JSON.stringify([count, Reflect.ownKeys(globalThis).filter(key => !before.includes(key) && key !== 'mini').map(String)])`
  const result = runInNewContext(program, {}, { contextCodeGeneration: { strings: false } })
  expect(JSON.parse(result)).toEqual([20_000, []])
})
