/**
 * Equality over a field list, plain and compiled. Each rank takes two passes: the first reads the
 * fields and settles the primitives, and the second descends into the objects.
 */
import { type FieldData, isCompared } from '../field/data.js'
import { fieldEquals } from '../field/operations.js'
import type { Equality } from '../structural/adopt.js'
import { equals } from '../structural/equals.js'
import { isObject } from '../typeclass/check.js'
import { firstPass, type Get, plainlyDiffer, secondPass } from './accessors.js'
import { compile, read } from './compile.js'
import { expectKeys, type Hint, isPrimitive, scopeOfKeys } from './hint.js'
import type { Spec } from './spec.js'
import { type Forms, type Hints, tiered } from './tiered.js'

/** Automatic fields go first in their rank, because they hold primitives of their own. */
const precedence = (f: FieldData, g: FieldData): number =>
  g.rank - f.rank || Number(!f.automatic) - Number(!g.automatic)

const isUsual = (field: FieldData): boolean =>
  isCompared(field) && field.rank === 0 && !field.automatic

const inTurn = (fields: readonly FieldData[]): readonly FieldData[] =>
  fields.every(isUsual) ? fields : fields.filter(isCompared).sort(precedence)

const endsRank = (fields: readonly FieldData[], i: number): boolean =>
  i + 1 === fields.length || fields[i + 1]!.rank !== fields[i]!.rank

function overAccessors(
  [f0, f1, f2, f3, ...more]: readonly Get[],
  admits: Spec['admits'],
): Equality {
  return (a, b) => {
    const pass = a === b || ((!admits || admits(a, b)) && firstPass(a, b, f0!, f1, f2, f3, more))
    return typeof pass === 'boolean' ? pass : secondPass(pass)
  }
}

export function plainEquals({ fields: all, admits }: Spec): Equality {
  if (all.length > 0 && all.every(field => isUsual(field) && !field.using)) {
    return overAccessors(
      all.map(field => field.get),
      admits,
    )
  }
  const fields = inTurn(all)
  const tests = fields.map(fieldEquals)
  return (a, b) => {
    if (a === b) return true
    if (admits !== undefined && !admits(a, b)) return false
    let waiting: unknown[] | undefined
    for (let i = 0; i < fields.length; i++) {
      const { get, using } = fields[i]!
      const x = get(a)
      const y = get(b)
      if (using || x !== y) {
        if (!using && plainlyDiffer(x, y)) return false
        if (isObject(x) || isObject(y)) (waiting ??= []).push(tests[i], x, y)
        else if (!tests[i]!(x, y)) return false
      }
      if (waiting !== undefined && endsRank(fields, i)) {
        for (let j = 0; j < waiting.length; j += 3) {
          if (!(waiting[j] as Equality)(waiting[j + 1], waiting[j + 2])) return false
        }
        waiting = undefined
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
  const fields = inTurn(spec.fields)
  const scope: Record<string, unknown> = { isObject, plainlyDiffer, admits, fallback }
  scope.prototypeOf = Object.getPrototypeOf
  let body = ''
  let descents = ''
  fields.forEach((field, i) => {
    const [first, second] = [read(scope, field, i, 'a'), read(scope, field, i, 'b')]
    const hint = hints.get(field)
    if (fallback && !field.using && isPrimitive(hint)) {
      body += `if((x=${first})!==(y=${second}))break same;`
    } else {
      scope[`equals${i}`] = shortcut(hint) ?? fieldEquals(field)
      const pair = `x${i},y${i}`
      body += `var x${i}=${first},y${i}=${second},waits${i}=`
      body += field.using
        ? `isObject(x${i})||isObject(y${i});if(!waits${i}&&!equals${i}(${pair}))return false;`
        : `x${i}!==y${i};if(waits${i}&&plainlyDiffer(${pair}))return false;`
      descents += `if(waits${i}&&!equals${i}(${pair}))return false;`
    }
    if (endsRank(fields, i)) [body, descents] = [body + descents, '']
  })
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
