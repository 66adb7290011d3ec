/**
 * Equality over a field list, plain and compiled. Each rank takes two passes: the first reads the
 * fields and settles the primitives, and the second descends into the objects.
 */
import type { Equality } from '../structural/adopt.js'
import { equals, plainlyDiffer } from '../structural/equals.js'
import { isObject } from '../typeclass/check.js'
import { firstPass } from './accessors.js'
import { compile, read } from './compile.js'
import { expectKeys, type Hint, isPrimitive, scopeOfKeys } from './hint.js'
import type { Spec } from './spec.js'
import { type Hints, tiered } from './tiered.js'

export function plainEquals({ fields, admits, support }: Spec): Equality {
  if (support) return support.plainEquals(fields, admits)
  const [f0 = () => 0, f1, f2, f3, ...more] = fields.map(field => field.get)
  return (a, b) => {
    const pass = a === b || ((!admits || admits(a, b)) && firstPass(a, b, f0, f1, f2, f3, more))
    if (typeof pass === 'boolean') return pass
    for (let i = 0; i < pass.length; i += 2) if (!equals(pass[i], pass[i + 1])) return false
    return true
  }
}

const expectSame = (x: string, y: string): string => `if((x=${x})!==(y=${y}))break same;`

/** `steps` leave at the first pair that is not identical. Unless that settles it, `equals` decides. */
const compileSteps = (steps: string, scope: object): Equality | undefined =>
  compile(`var x,y;same:{${steps}return true}return !differ(x,y)&&equals(a,b)`, {
    equals,
    differ: plainlyDiffer,
    ...scope,
  })

/** Structural equality with a quick way through a flat array, or a record with known keys. */
function shortcut(hint: Hint | undefined): Equality | undefined {
  const general = 'return equals(a,b)'
  if (hint === 'array') {
    return compileSteps(
      `if(!Array.isArray(a)||!Array.isArray(b)||a.length!==b.length)${general};` +
        `for(var i=0;i<a.length;i++)${expectSame('a[i]', 'b[i]')}`,
      {},
    )
  }
  if (!isObject(hint)) return undefined
  const steps = hint.map((_, i) => expectSame(`a[keys[${i}]]`, `b[keys[${i}]]`)).join('')
  return compileSteps(
    expectKeys('a', general) + expectKeys('b', general) + steps,
    scopeOfKeys(hint),
  )
}

/**
 * A field that has held only primitives takes one `!==`, which keeps the function small enough for
 * V8 to inline. If it holds an object after all, the plain form starts over.
 */
function compiled(spec: Spec, hints: Hints): Equality | undefined {
  const { fields, admits, admitsCode = '', support } = spec
  const scope: Record<string, unknown> = { isObject, admits, equals: plainEquals(spec) }
  let steps = `if(a===b)return true;${admitsCode}`
  let i = 0
  for (const rank of support?.ranksOf(fields) ?? [fields]) {
    let descents = ''
    for (const field of rank) {
      const x = read(scope, field, ++i, 'a')
      const y = read(scope, field, i, 'b')
      const hint = hints.get(field)
      if (!field.using && isPrimitive(hint)) {
        steps += expectSame(x, y)
        continue
      }
      scope[`equals${i}`] = shortcut(hint) ?? support?.fieldEquals(field) ?? equals
      // `w` is whether the pair waits for the second pass.
      const test = field.using
        ? 'isObject(x#)||isObject(y#);if(!w#&&!equals#(x#,y#))return false;'
        : 'x#!==y#;if(w#&&differ(x#,y#))return false;'
      steps += `var x#=${x},y#=${y},w#=${test}`.replaceAll('#', `${i}`)
      descents += 'if(w#&&!equals#(x#,y#))return false;'.replaceAll('#', `${i}`)
    }
    steps += descents
  }
  return compileSteps(steps, scope)
}

export const runEquals = (spec: Spec): Equality => tiered(spec, plainEquals, compiled)
