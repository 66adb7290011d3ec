// Compiles small programs against the packed package, with declarations, in pnpm's layout. There a
// program can name only the packages that it has installed itself.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { folder, locked, project, root, run } from './scratch.js'

const PRELUDE = `
export interface Emp { first: string; last: string; salary: number; role: 'dev' | 'ops'; home: { city: string } }
declare const emps: Emp[]
declare const ada: Emp`

/** What a program gets if it uses the name. */
const CONSTANTS = { emp: 'derive<Emp>(e => e.first)', C: 't.type({ n: t.number })' }
const NAMESPACES = {
  L: 'eqby',
  R: 'eqby/report',
  J: 'eqby/java',
  Schema: 'eqby/schema',
  t: 'io-ts',
  z: 'zod',
  A: 'fp-ts/lib/Array.js',
  RA: 'fp-ts/lib/ReadonlyArray.js',
  RNEA: 'fp-ts/lib/ReadonlyNonEmptyArray.js',
  O: 'fp-ts/lib/Option.js',
  S: 'fp-ts/lib/string.js',
  N: 'fp-ts/lib/number.js',
  TE: 'fp-ts/lib/TaskEither.js',
  Rec: 'fp-ts/lib/Record.js',
}

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  strict: true,
  declaration: true,
  skipLibCheck: true,
  types: [],
}

/** The names that an entry point exports, types too. */
function exportsOf(entry) {
  const index = readFileSync(join(root, 'src', entry.slice('eqby'.length), 'index.ts'), 'utf8')
  return [...index.matchAll(/\{([^}]*)\}/g)].flatMap(
    ([, names]) => names.match(/\b(?!type\b)\w+/g) ?? [],
  )
}

const NAMES = {
  eqby: exportsOf('eqby'),
  'eqby/io-ts': exportsOf('eqby/io-ts'),
  'fp-ts/lib/function.js': ['flow', 'identity', 'pipe'],
  'fp-ts/lib/Eq.js': ['Eq'],
}

/** A line of programs.txt, with all that it uses. */
function programOf(line) {
  const wordsIn = code => new Set(code.match(/(?<!\w\.)\b\w+/g))
  const constants = Object.entries(CONSTANTS).filter(([name]) => wordsIn(line).has(name))
  const code = [...constants.map(([name, value]) => `const ${name} = ${value}`), line].join('\n')
  const words = wordsIn(code)
  const named = Object.entries(NAMES).flatMap(([module, names]) =>
    names.filter(name => words.has(name)).map(name => `import { ${name} } from '${module}'`),
  )
  const namespaces = Object.entries(NAMESPACES)
    .filter(([name]) => code.includes(`...${name} `) || RegExp(`\\b${name}\\.`).test(code))
    .map(([name, module]) => `import * as ${name} from '${module}'`)
  return [...named, ...namespaces, PRELUDE, code].join('\n')
}

/** Hands each function of an entry point through a generic one, which spells out its signature. */
function wrappersOf(path, entry) {
  const functions = Object.entries(createRequire(join(path, 'index.js'))(entry)).filter(
    ([name, it]) => typeof it === 'function' && !/^(?:Hash[A-Z]|CaseClass)/.test(name),
  )
  return [
    `import * as it from '${entry}'`,
    'declare function wrap<P extends readonly any[], R>(f: (...args: P) => R): (...args: P) => [R]',
    ...functions.map(([name]) => `export const ${name}Wrapped = wrap(it.${name})`),
  ].join('\n')
}

/** The first error of each program that has one. The programs are compiled together. */
function errorsIn(path, programs) {
  const files = programs.map((_, i) => join(path, `program${i}.ts`))
  files.forEach((file, i) => writeFileSync(file, programs[i]))
  const all = ts.createProgram(files, OPTIONS)
  return files.flatMap((file, i) => {
    const [error] = ts.getPreEmitDiagnostics(all, all.getSourceFile(file))
    if (!error) return []
    const line = programs[i].split('\n')[error.file.getLineAndCharacterOfPosition(error.start).line]
    return `${line}\n    ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`
  })
}

export function checkTypes(tarball) {
  const pnpm = join(project('pnpm@10'), 'node_modules/.bin/pnpm')
  const path = folder()
  writeFileSync(join(path, 'package.json'), '{ "private": true, "type": "module" }')
  run(path, pnpm, 'add', tarball, ...['fp-ts', 'io-ts', 'zod', 'fast-check'].map(locked))
  const lines = readFileSync(join(root, 'scripts/consumer/programs.txt'), 'utf8').trim().split('\n')
  const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
    .filter(key => !key.endsWith('.json'))
    .map(key => key.replace('.', 'eqby'))
  assert.deepEqual(errorsIn(path, lines.map(programOf)), [])
  // One at a time, since a program that imports one entry point must not need another.
  for (const entry of entries) assert.deepEqual(errorsIn(path, [wrappersOf(path, entry)]), [])
  return `${lines.length} programs, and a wrapper of each function`
}
