// The README's first example as a program, for the runtimes that cannot run the tests of the docs.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { root } from './scratch.js'

const [, example] = /^```ts\n([^]*?)^```$/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))
const RESULT = /^(.+) \/\/ => (.+)$/gm

/** What the program reports if each line that shows a result gives it. */
export const ALL_HOLD = Array.from(example.matchAll(RESULT), () => true)

/** Writes the example with only its import changed. `report` is code that hands on `json`. */
export function writeExample(path, entry, report) {
  const code = example
    .replace("from 'eqby'", `from '${entry}'`)
    .replace(RESULT, 'held.push(JSON.stringify($1) === JSON.stringify($2))')
  const program = `const held = []\n${code}\nconst json = JSON.stringify(held)\n${report}`
  const file = join(path, `readme-${entry.replace('/', '-')}.mjs`)
  writeFileSync(file, transformSync(program, { loader: 'ts' }).code)
  return file
}
