/** The order of a field list, plain and compiled: the first field that differs decides. */
import { type FieldData, isCompared } from '../field/data.js'
import { fieldCompare } from '../field/operations.js'
import type { Comparer } from '../structural/compare.js'
import { type Template, tiered } from './jit.js'
import type { Spec } from './spec.js'

type Step = FieldData & { readonly compare: Comparer }

const stepsOf = ({ fields, where }: Spec): Step[] =>
  fields
    .map((field, i) => ({ ...field, compare: fieldCompare(field, i, where) }))
    .filter(isCompared)

export function plainCompare(spec: Spec): Comparer {
  let steps: Step[] | undefined
  return (a, b) => {
    if (a === b) return 0
    steps ??= stepsOf(spec)
    for (let i = 0; i < steps.length; i++) {
      const { get, compare } = steps[i]!
      const order = compare(get(a), get(b))
      if (order !== 0) return order
    }
    return 0
  }
}

function template(spec: Spec): Template {
  const scope: Record<string, unknown> = {}
  const steps = stepsOf(spec).map(({ get, compare, using, desc }, i) => {
    scope[`get${i}`] = get
    scope[`compare${i}`] = compare
    const [less, more] = desc ? [1, -1] : [-1, 1]
    const quick =
      `if(typeof x=='string'&&typeof y=='string'){if(x!==y)return x<y?${less}:${more}}else ` +
      `if(typeof x=='number'&&typeof y=='number'&&x===x&&y===y){if(x!==y)return x<y?${less}:${more}}else `
    return `x=get${i}(a);y=get${i}(b);${using ? '' : quick}if(order=compare${i}(x,y))return order;`
  })
  return { body: `if(a===b)return 0;var x,y,order;${steps.join('')}return 0`, scope }
}

export const runCompare = (spec: Spec): Comparer => tiered(plainCompare(spec), () => template(spec))
