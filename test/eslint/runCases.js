// Runs the cases of each rule through a RuleTester. rules.test.ts does so on the source, and
// scripts/check-eslint.js on the packed package, under each major version of ESLint.
import { fileURLToPath } from 'node:url'
import consistentOverrides from './cases/consistentOverrides.js'
import declarePrivateState from './cases/declarePrivateState.js'
import imports from './cases/imports.js'
import nameTheType from './cases/nameTheType.js'
import validAccessor from './cases/validAccessor.js'

const CASES = {
  'valid-accessor': [...validAccessor, ...imports],
  'name-the-type': nameTheType,
  'consistent-overrides': consistentOverrides,
  'declare-private-state': declarePrivateState,
}

const IMPORTS = `import {
  allFields, buildCompareTo, buildHashCode, buildToString, byReference, CaseClass, caseClass, contramap, derive, desc,
  eqBy, field, fieldsOf, groupBy, hashBy, ignoreCase, isEqual, keyedBy, ordBy, props, showBy, sort, structural, uniq,
} from 'eqby'
`

const TYPES = `import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
interface User { id: number; name: string; at: Date }
declare const users: User[]
declare const byName: Ord<User>
`

const inProject = name => fileURLToPath(new URL(`project/${name}`, import.meta.url))

export const MODES = ['JavaScript', 'TypeScript', 'TypeScript with types']

/**
 * A case has `code`, and the `errors` that it must give. With `ts`, it is not run as JavaScript. With
 * `needsTypes`, it must give no error where types are missing. With `bare`, it has its own imports.
 */
export function runCases({ RuleTester, parser, plugin, mode }) {
  const [isTypeScript, hasTypes] = [mode !== 'JavaScript', mode === 'TypeScript with types']
  const parserOptions = hasTypes
    ? { project: inProject('tsconfig.json'), disallowAutomaticSingleRunInference: true }
    : {}
  const tester = new RuleTester(isTypeScript ? { languageOptions: { parser, parserOptions } } : {})

  function testOf({ code, errors = [], bare, needsTypes, inJavaScriptFile }) {
    const isTyped = isTypeScript && !inJavaScriptFile
    const prelude = bare ? '' : IMPORTS + (isTyped ? TYPES : '')
    const test = {
      name: code,
      code: prelude + code,
      filename: inProject(isTyped ? 'typed.ts' : 'plain.js'),
    }
    if (errors.length === 0 || (needsTypes && !hasTypes)) return test
    const withOutput = ({ messageId, from, to }) => ({
      messageId,
      output: prelude + code.replace(from, to),
    })
    return {
      ...test,
      errors: errors.map(it => ({ ...it, suggestions: (it.suggestions ?? []).map(withOutput) })),
    }
  }

  for (const [name, cases] of Object.entries(CASES)) {
    const tests = cases.filter(it => isTypeScript || !it.ts).map(testOf)
    tester.run(name, plugin.rules[name], {
      valid: tests.filter(it => !it.errors),
      invalid: tests.filter(it => it.errors),
    })
  }
}
