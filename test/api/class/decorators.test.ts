import { caseClass } from 'eqby'
import { runInThisContext } from 'node:vm'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'

test.each([false, true])('@caseClass declares all fields: experimentalDecorators %s', legacy => {
  const { code } = transformSync('@caseClass class Tag { constructor(public label) {} }', {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
  })
  const Tag = runInThisContext(`caseClass => { ${code}; return Tag }`)(caseClass)
  const tag = new Tag('a')
  expect([tag.equals(new Tag('a')), tag.equals(new Tag('b'))]).toEqual([true, false])
  expect(String(tag)).toBe('Tag(label = a)')
})
