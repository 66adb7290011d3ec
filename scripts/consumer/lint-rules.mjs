// node lint-rules.mjs import|require MODE…
// Runs the cases of test/eslint, which check-eslint.js copies here, on the installed ESLint and plugin.
import { RuleTester } from 'eslint'
import { createRequire } from 'node:module'
import ts from 'typescript-eslint'
import { runCases } from './test/eslint/runCases.js'

const [loader, ...modes] = process.argv.slice(2)
const plugin =
  loader === 'require'
    ? createRequire(import.meta.url)('eqby/eslint')
    : (await import('eqby/eslint')).default

let count = 0
RuleTester.it = (_, test) => {
  test()
  count++
}
for (const mode of modes) runCases({ RuleTester, parser: ts.parser, plugin, mode })
console.log(count)
