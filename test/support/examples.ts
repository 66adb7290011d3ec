// Examples are written out as modules, which must compile and run.
import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'

/** A line that ends in `// => value` becomes an assertion. */
export function writeExamples(file, code) {
  const checked = code.replace(/^(.+) \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2)')
  if (checked.includes('// =>')) throw new Error(`${file} has a result that is not checked.`)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, `import assert from 'node:assert/strict'\n${checked}`)
}

export async function programOf(files, overrides = {}) {
  const { default: ts } = await import('typescript')
  const { options } = ts.getParsedCommandLineOfConfigFile('test/tsconfig.json', overrides, ts.sys)
  return ts.createProgram(files, options)
}

export async function compileErrorsIn(program) {
  const { default: ts } = await import('typescript')
  const host = ts.createCompilerHost(program.getCompilerOptions())
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)
}

/**
 * What the recommended config of eqby/eslint reports, with type information. A line that is wrong on
 * purpose ends in `// Wrong: RULE`, and is `expected` to be reported by that rule.
 */
export async function lintReportsIn(program) {
  const { Linter } = await import('eslint')
  const { parser } = await import('typescript-eslint')
  const { default: eqby } = await import('eqby/eslint')
  const languageOptions = { parser, parserOptions: { programs: [program] } }
  const config = [{ files: ['**/*.ts'], languageOptions }, eqby.configs.recommended]
  const [found, expected] = [[], []]
  for (const file of program.getRootFileNames()) {
    const { text } = program.getSourceFile(file)
    const lines = text.split('\n')
    const report = (rule, line) => `${basename(file)}: ${rule}: ${line}`
    for (const { ruleId, message, line } of new Linter().verify(text, config, file)) {
      found.push(report(ruleId ?? message, lines[line - 1]))
    }
    for (const [line, rule] of text.matchAll(/^.+ \/\/ Wrong: ([a-z-]+)$/gm)) {
      expected.push(report(`eqby/${rule}`, line))
    }
  }
  return { found, expected }
}
