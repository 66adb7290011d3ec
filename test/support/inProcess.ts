import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'

/** Runs a program that may import `eqby` in a process of its own, and gives the JSON that it logs. */
export function inProcess(contents, ...flags) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    tsconfig: 'test/tsconfig.json',
    write: false,
  })
  const input = outputFiles[0].text
  return JSON.parse(
    String(execFileSync(process.execPath, ['--input-type=module', ...flags], { input })),
  )
}
