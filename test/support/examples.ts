// Examples are written out as modules, which must compile and run.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** A line that ends in `// => value` becomes an assertion. */
export function writeExamples(file, code) {
  const checked = code.replace(/^(.+) \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2)')
  if (checked.includes('// =>')) throw new Error(`${file} has a result that is not checked.`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, `import assert from 'node:assert/strict'\n${checked}`)
}

export async function compileErrorsIn(files, overrides = {}) {
  const { default: ts } = await import('typescript')
  const { options } = ts.getParsedCommandLineOfConfigFile('test/tsconfig.json', overrides, ts.sys)
  const program = ts.createProgram(files, options)
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))
}
