/**
 * Shaped for the JIT: V8 inlines only a limited number of calls, and a nested type needs more. So
 * the equality template of a part is written into the template that contains it, and one function
 * compares the whole tree.
 *
 * Each part has its own block, with its own names. A part may `return false`, because the whole is
 * then unequal too. It must produce any other answer through its `Site`.
 */
import type { Equality } from '../typeclass/instances.js'
import { compileEquals, forEach, type Scope } from './compile.js'

/** The position at which a template is being written. Its methods take code and return code. */
export interface Site {
  /**
   * A prefix that keeps this template's labels apart from those of the templates that contain it.
   */
  readonly id: string
  /** Code that ends the template with the value of an expression. */
  answer(expression: string): string
  /** Code that ends the template with the result of `run` for two values. */
  answerBy(run: Equality, a: string, b: string): string
  /** Code that returns false unless `run` finds two values equal, and otherwise continues. */
  check(run: Equality, a: string, b: string): string
}

type Body = (site: Site) => string

const templates = /* @__PURE__ */ new WeakMap<Equality, { scope: Scope; body: Body }>()

/** A part is called instead of inlined if it would take the function past this many names. */
const MAX_INLINED_NAMES = 150

/** Like `compileEquals`, but it inlines each part that `compileTree` itself compiled. */
export function compileTree(scope: Scope, body: Body): Equality {
  const combinedScope: Record<string, unknown> = { ...scope }
  let count = 0

  function write(run: Equality, a: string, b: string, answer: Site['answer']): string {
    const id = `part${++count}`
    const part = templates.get(run)
    const names = Object.keys(part?.scope ?? {})
    if (!part || Object.keys(combinedScope).length + names.length > MAX_INLINED_NAMES) {
      combinedScope[id] = run
      return answer(`${id}(${a}, ${b}, walk)`)
    }
    for (const name of names) combinedScope[id + name] = part.scope[name]
    // Two blocks are needed, because `const a = a[i]` would throw.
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
  const compiled = compileEquals(combinedScope, code)
  templates.set(compiled, { scope, body })
  return compiled
}
