/** The order of a field list, plain and compiled: the first field that differs decides. */
import { isCompared } from '../field/data.js'
import { labelOf } from '../field/names.js'
import { fieldCompare } from '../field/operations.js'
import type { Comparer } from '../structural/compare.js'
import { can } from '../typeclass/check.js'
import { refusal } from '../typeclass/refusal.js'
import { compile, read } from './compile.js'
import type { Spec } from './spec.js'
import { tiered } from './tiered.js'

export function plainCompare({ fields, where }: Spec): Comparer {
  const orders: Comparer[] = []
  return (a, b) => {
    if (a === b) return 0
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i]!
      if (!isCompared(field)) continue
      const { get } = field
      const order = (orders[i] ??= fieldCompare(field, i, where))(get(a), get(b))
      if (order !== 0) return order
    }
    return 0
  }
}

function compiled({ fields, where }: Spec): Comparer | undefined {
  const scope: Record<string, unknown> = {}
  const steps = fields.map((field, i) => {
    if (!isCompared(field)) return ''
    scope[`compare${i}`] = fieldCompare(field, i, where)
    const decide = `{if(x!==y)return x<y?${field.desc ? '1:-1' : '-1:1'}}else `
    const quick =
      `if(typeof x=='string'&&typeof y=='string')${decide}` +
      `if(typeof x=='number'&&typeof y=='number'&&x===x&&y===y)${decide}`
    return (
      `x=${read(scope, field, i, 'a')};y=${read(scope, field, i, 'b')};` +
      `${field.using ? '' : quick}if(order=compare${i}(x,y))return order;`
    )
  })
  return compile(`if(a===b)return 0;var x,y,order;${steps.join('')}return 0`, scope)
}

export function runCompare(spec: Spec): Comparer {
  const { fields, where } = spec
  const at = fields.findIndex(f => isCompared(f) && f.using && !can(f.using, 'compare'))
  // Order has no use for hints, and its errors need the real accessors to name a field.
  if (at < 0) return tiered(spec, () => plainCompare(spec), compiled)
  // At once, so that the fault does not lie hidden until two values tie on the earlier fields.
  return () => {
    throw refusal(
      `${where}: the instance of ${labelOf(fields[at]!, at)} has no compare. Give it an Ord.`,
    )
  }
}
