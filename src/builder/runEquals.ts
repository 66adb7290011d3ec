/**
 * Equality over a field list, plain and compiled. Each rank takes two passes: the first reads the
 * fields and settles the primitives, and the second descends into the objects.
 */
import { type FieldData, isCompared } from '../field/data.js'
import { fieldEquals } from '../field/operations.js'
import type { Equality } from '../structural/adopt.js'
import { equals } from '../structural/equals.js'
import { isObject } from '../typeclass/check.js'
import { firstPass, type Get, plainlyDiffer } from './accessors.js'
import { compile, read } from './compile.js'
import { expectKeys, type Hint, isPrimitive, scopeOfKeys } from './hint.js'
import type { Spec } from './spec.js'
import { type Forms, type Hints, tiered } from './tiered.js'

/** Automatic fields go first in their rank, because they hold primitives of their own. */
const precedence = (f: FieldData, g: FieldData): number =>
  g.rank - f.rank || Number(!f.automatic) - Number(!g.automatic)

const isUsual = (field: FieldData): boolean =>
  isCompared(field) && field.rank === 0 && !field.automatic

function ranksOf(fields: readonly FieldData[]): (readonly FieldData[])[] {
  if (fields.every(isUsual)) return [fields]
  const sorted = fields.filter(isCompared).sort(precedence)
  const ranks = new Set(sorted.map(field => field.rank))
  return [...ranks].map(rank => sorted.filter(field => field.rank === rank))
}

/** `false`, or what is left to compare: a test and its two values, and so on. */
function passOverRank(
  a: unknown,
  b: unknown,
  steps: readonly { readonly get: Get; readonly test: Equality }[],
): unknown[] | false {
  const waiting: unknown[] = []
  for (const { get, test } of steps) {
    const x = get(a)
    const y = get(b)
    if (test === equals && x === y) continue
    if (test === equals && plainlyDiffer(x, y)) return false
    if (isObject(x) || isObject(y)) waiting.push(test, x, y)
    else if (!test(x, y)) return false
  }
  return waiting
}

function overAccessors(all: readonly Get[], admits: Spec['admits']): Equality {
  const [f0, f1, f2, f3, ...more] = all
  return (a, b) => {
    const pass = a === b || ((!admits || admits(a, b)) && firstPass(a, b, f0!, f1, f2, f3, more))
    if (typeof pass === 'boolean') return pass
    for (let i = 0; i < pass.length; i += 2) if (!equals(pass[i], pass[i + 1])) return false
    return true
  }
}

export function plainEquals({ fields: all, admits }: Spec): Equality {
  if (all.length > 0 && all.every(field => isUsual(field) && !field.using)) {
    return overAccessors(
      all.map(field => field.get),
      admits,
    )
  }
  const ranks = ranksOf(all).map(rank =>
    rank.map(field => ({ get: field.get, test: fieldEquals(field) })),
  )
  return (a, b) => {
    if (a === b) return true
    if (admits && !admits(a, b)) return false
    for (let i = 0; i < ranks.length; i++) {
      const waiting = passOverRank(a, b, ranks[i]!)
      if (waiting === false) return false
      for (let j = 0; j < waiting.length; j += 3) {
        if (!(waiting[j] as Equality)(waiting[j + 1], waiting[j + 2])) return false
      }
    }
    return true
  }
}

/** Structural equality with a quick way through a flat array, or a record with known keys. */
function shortcut(hint: Hint | undefined): Equality | undefined {
  const general = 'return equals(a,b)'
  const tail = `return true}return !plainlyDiffer(x,y)&&equals(a,b)`
  if (hint === 'array') {
    return compile(
      `if(!isArray(a)||!isArray(b))${general};if(a.length!==b.length)return false;var x,y;` +
        `same:{for(var i=0;i<a.length;i++)if((x=a[i])!==(y=b[i]))break same;${tail}`,
      { equals, plainlyDiffer, isArray: Array.isArray },
    )
  }
  if (typeof hint !== 'object') return undefined
  const steps = hint.map((_, i) => `if((x=a[key${i}])!==(y=b[key${i}]))break same;`)
  return compile(
    `${expectKeys('a', hint.length, general)}${expectKeys('b', hint.length, general)}` +
      `var x,y;same:{${steps.join('')}${tail}`,
    { equals, plainlyDiffer, ...scopeOfKeys(hint) },
  )
}

/** Reading a property first tells V8 the shapes, and it then knows both prototypes for free. */
const ADMIT =
  'var alike=false;try{alike=b!=null&&a.equals===b.equals&&prototypeOf(a)===prototypeOf(b)}catch{}' +
  'if(!alike&&!admits(a,b))return false;'

/**
 * With a `fallback`, a field that has held only primitives takes one `!==`, which keeps the
 * function small enough for V8 to inline. If it holds an object after all, the fallback starts over.
 */
function compiled(spec: Spec, hints: Hints, fallback?: Equality): Equality | undefined {
  const { admits } = spec
  const scope: Record<string, unknown> = { isObject, plainlyDiffer, admits, fallback }
  scope.prototypeOf = Object.getPrototypeOf
  let count = 0

  function passesOf(field: FieldData): [first: string, second: string] {
    const i = count++
    const [x, y] = [read(scope, field, i, 'a'), read(scope, field, i, 'b')]
    const hint = hints.get(field)
    if (fallback && !field.using && isPrimitive(hint)) {
      return [`if((x=${x})!==(y=${y}))break same;`, '']
    }
    scope[`equals${i}`] = shortcut(hint) ?? fieldEquals(field)
    const pair = `x${i},y${i}`
    const settle = field.using
      ? `isObject(x${i})||isObject(y${i});if(!waits${i}&&!equals${i}(${pair}))return false;`
      : `x${i}!==y${i};if(waits${i}&&plainlyDiffer(${pair}))return false;`
    return [
      `var x${i}=${x},y${i}=${y},waits${i}=${settle}`,
      `if(waits${i}&&!equals${i}(${pair}))return false;`,
    ]
  }

  const body = ranksOf(spec.fields)
    .map(rank => rank.map(passesOf))
    .flatMap(passes => [...passes.map(pass => pass[0]), ...passes.map(pass => pass[1])])
    .join('')
  return compile(
    `if(a===b)return true;${admits ? ADMIT : ''}var x,y;same:{${body}return true}` +
      'return !plainlyDiffer(x,y)&&fallback(a,b)',
    scope,
  )
}

const GENERAL: Forms<boolean> = { plain: plainEquals, compiled, watches: true }
const HOPEFUL: Forms<boolean> = {
  plain: plainEquals,
  compiled: (spec, hints) => compiled(spec, hints, tiered(spec, GENERAL)),
  watches: true,
}

export const runEquals = (spec: Spec): Equality => tiered(spec, HOPEFUL)
