import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { compileErrorsIn, programOf, writeExamples } from '../../support/examples.js'
import { isFullRun } from '../../support/runs.js'
import { tier } from '../../support/tiers.js'

test.runIf(isFullRun && tier === 'default').each(['eqby', 'eqby/mini'])(
  'in %s, the error for a nullable field with a using mentions nulls',
  async entry => {
    const file = resolve(`.scratch/errors/${entry}.ts`)
    writeExamples(
      file,
      `import { field, ignoreCase } from '${entry}'
      field((it: { nick: string | null }) => it.nick, { using: ignoreCase })`,
    )
    const errors = await compileErrorsIn(await programOf([file], { noUnusedLocals: false }))
    const overloads = errors.split('Overload ')
    expect(overloads[1]).toContain('add the option nulls')
    // TypeScript 7 reports only the last overload.
    expect(overloads.at(-1)).toContain('add the option nulls')
  },
)
