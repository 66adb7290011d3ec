import eqby from 'eqby/eslint'
import { Linter, RuleTester } from 'eslint'
import ts from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { isFullRun } from '../support/runs.js'
import { MODES, runCases } from './runCases.js'

Object.assign(RuleTester, { describe, it: test })

for (const mode of MODES) {
  describe.runIf(isFullRun || !mode.endsWith('with types'))(mode, () =>
    runCases({ RuleTester, parser: ts.parser, plugin: eqby, mode }),
  )
}

test('the recommended config has every rule, and only name-the-type is a warning', () => {
  const code = `
    import { buildHashCode, CaseClass, eqBy, isEqual } from 'eqby'
    eqBy<User>(u => { u.id })
    const eq = eqBy(u => u.frist)
    class Point {
      equals(other) { return isEqual(this, other, p => p.x) }
      hashCode() { return buildHashCode(this, p => p.y) }
    }
    class Money extends CaseClass { #cents = 0 }`
  const config = [
    { files: ['*.ts'], languageOptions: { parser: ts.parser } },
    eqby.configs.recommended,
  ]
  const reports = new Linter().verify(code, config, 'file.ts')
  expect(reports.map(it => [it.line, it.ruleId, it.severity])).toEqual([
    [3, 'eqby/valid-accessor', 2],
    [4, 'eqby/name-the-type', 1],
    [7, 'eqby/consistent-overrides', 2],
    [9, 'eqby/declare-private-state', 2],
  ])
  expect(reports.map(it => it.ruleId)).toEqual(Object.keys(eqby.rules).map(it => `eqby/${it}`))
})
