/**
 * Shaped for the JIT: V8 inlines only so many calls, and a nested type makes more. So a template of
 * equality is written into the template around it, and one function compares the whole tree.
 *
 * A part keeps its own names, in a block of its own. It may `return false`, since the whole is then
 * unequal too. Any other answer goes through its `Site`.
 */
import type { Equality } from '../typeclass/instances.js'
import { compileEquals, forEach, type Scope } from './compile.js'

/** Where a template is being written. Its methods take code and give code. */
export interface Site {
  /** A prefix that keeps this template's labels apart from those around it. */
  readonly id: string
  /** Ends the template, with the value of an expression. */
  answer(expression: string): string
  /** Ends it with what `run` gives for two values. */
  answerBy(run: Equality, a: string, b: string): string
  /** Returns false unless `run` finds two values equal. */
  check(run: Equality, a: string, b: string): string
}

type Body = (site: Site) => string

const templates = /* @__PURE__ */ new WeakMap<Equality, { scope: Scope; body: Body }>()

/** Once a function has this many names, it calls its other parts. */
const ROOM = 150

/** As `compileEquals`, with each part that was made here written in its place. */
export function compileTree(scope: Scope, body: Body): Equality {
  const all: Record<string, unknown> = { ...scope }
  let count = 0

  function write(run: Equality, a: string, b: string, answer: Site['answer']): string {
    const id = `part${++count}`
    const part = templates.get(run)
    const names = Object.keys(part?.scope ?? {})
    if (!part || Object.keys(all).length + names.length > ROOM) {
      all[id] = run
      return answer(`${id}(${a}, ${b}, walk)`)
    }
    for (const name of names) all[id + name] = part.scope[name]
    // It takes two blocks, since `const a = a[i]` would throw.
    return `{
      const x = ${a}, y = ${b}
      {
        const a = x, b = y${forEach(names, name => `, ${name} = ${id}${name}`)}
        ${part.body(siteFor(id, answer))}
      }
    }`
  }

  const siteFor = (id: string, answer: Site['answer']): Site => ({
    id,
    answer,
    answerBy: (run, a, b) => write(run, a, b, answer),
    check(run, a, b) {
      const label = `check${++count}`
      return `${label}: ${write(run, a, b, it => `{ if (${it}) break ${label}; return false }`)}`
    },
  })

  const code = body(siteFor('', it => `return ${it}`))
  const compiled = compileEquals(all, code)
  templates.set(compiled, { scope, body })
  return compiled
}
