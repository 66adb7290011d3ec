/**
 * Equality over a field list, plain and compiled. Each rank takes two passes: the first reads the
 * fields and settles the primitives, and the second descends into the objects.
 */
import { type FieldData, isCompared } from '../field/data.js'
import { fieldEquals } from '../field/operations.js'
import type { Equality } from '../structural/adopt.js'
import { isObject } from '../typeclass/check.js'
import { type Template, tiered } from './jit.js'
import type { Spec } from './spec.js'

/** Automatic fields go first in their rank, because they hold primitives of their own. */
const precedence = (f: FieldData, g: FieldData): number =>
  g.rank - f.rank || Number(!f.automatic) - Number(!g.automatic)

function inTurn(fields: readonly FieldData[]): readonly FieldData[] {
  if (fields.every(field => isCompared(field) && field.rank === 0 && !field.automatic))
    return fields
  return fields.filter(isCompared).sort(precedence)
}

const endsRank = (fields: readonly FieldData[], i: number): boolean =>
  i + 1 === fields.length || fields[i + 1]!.rank !== fields[i]!.rank

/** For two values that are not identical: whether that alone shows them to be unequal. */
export const plainlyDiffer = (x: unknown, y: unknown): boolean =>
  typeof x === 'object' ? typeof y !== 'object' : x === x || y === y

export function plainEquals({ fields: all, admits }: Spec): Equality {
  const fields = inTurn(all)
  const tests = fields.map(fieldEquals)
  return (a, b) => {
    if (a === b) return true
    if (admits && !admits(a, b)) return false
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
      if (waiting && endsRank(fields, i)) {
        for (let j = 0; j < waiting.length; j += 3) {
          if (!(waiting[j] as Equality)(waiting[j + 1], waiting[j + 2])) return false
        }
        waiting = undefined
      }
    }
    return true
  }
}

/** Reading a property first tells V8 the shapes, and it then knows both prototypes for free. */
const ADMIT =
  'var same=false;try{same=b!=null&&a.equals===b.equals&&prototypeOf(a)===prototypeOf(b)}catch{}' +
  'if(!same&&!admits(a,b))return false;'

function template({ fields: all, admits }: Spec): Template {
  const fields = inTurn(all)
  const scope: Record<string, unknown> = { isObject, plainlyDiffer, admits }
  scope.prototypeOf = Object.getPrototypeOf
  let body = `if(a===b)return true;${admits ? ADMIT : ''}`
  let descents = ''
  fields.forEach((field, i) => {
    scope[`get${i}`] = field.get
    scope[`equals${i}`] = fieldEquals(field)
    const pair = `x${i},y${i}`
    body += `var x${i}=get${i}(a),y${i}=get${i}(b),waits${i}=`
    body += field.using
      ? `isObject(x${i})||isObject(y${i});if(!waits${i}&&!equals${i}(${pair}))return false;`
      : `x${i}!==y${i};if(waits${i}&&plainlyDiffer(${pair}))return false;`
    descents += `if(waits${i}&&!equals${i}(${pair}))return false;`
    if (endsRank(fields, i)) [body, descents] = [body + descents, '']
  })
  return { body: `${body}return true`, scope }
}

export const runEquals = (spec: Spec): Equality => tiered(plainEquals(spec), () => template(spec))
