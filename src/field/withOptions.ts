import type { Equality } from '../structural/adopt.js'
import { plainlyDiffer } from '../structural/equals.js'
import { can, isObject } from '../typeclass/check.js'
import type { Ability } from '../typeclass/instances.js'
import { type FieldData, type Fields, isCompared, isHashed, type Support } from './data.js'
import { labelOf } from './names.js'
import { fieldEquals } from './operations.js'

function prepare(where: string, declared: Fields, needs: readonly Ability[]): Fields {
  declared.forEach((field, i) => {
    for (const ability of field.using ? needs : []) {
      const [option, takesPart] = ability === 'hash' ? ['hash', isHashed] : ['eq', isCompared]
      if (can(field.using, ability) || !takesPart(field)) continue
      throw new TypeError(
        `${where}: the instance of ${labelOf(field, i)} has no ${ability}. Give it one that has, or { ${option}: false }.`,
      )
    }
  })
  return declared.find(field => field.automatic)?.automatic!.bind(declared) ?? declared
}

/** Automatic fields go first in their rank, because they hold primitives of their own. */
const precedence = (f: FieldData, g: FieldData): number =>
  g.rank - f.rank || Number(!f.automatic) - Number(!g.automatic)

function ranksOf(fields: Fields): Fields[] {
  const ranks: FieldData[][] = []
  for (const field of fields.filter(isCompared).sort(precedence)) {
    const last = ranks.at(-1)
    if (last?.[0]!.rank === field.rank) last.push(field)
    else ranks.push([field])
  }
  return ranks
}

type Step = readonly [get: FieldData['get'], test: Equality, structural: boolean]

/** `false`, or what is left to compare: a test and its two values, and so on. */
function firstPass(a: unknown, b: unknown, rank: readonly Step[]): unknown[] | false {
  const waiting: unknown[] = []
  for (let i = 0; i < rank.length; i++) {
    const { 0: get, 1: test, 2: structural } = rank[i]!
    const x = get(a)
    const y = get(b)
    if (structural && x === y) continue
    if (structural && plainlyDiffer(x, y)) return false
    if (isObject(x) || isObject(y)) waiting.push(test, x, y)
    else if (!test(x, y)) return false
  }
  return waiting
}

function plainEquals(fields: Fields, admits?: Equality): Equality {
  const ranks = ranksOf(fields).map(rank =>
    rank.map((f): Step => [f.get, fieldEquals(f), !f.using]),
  )
  return (a, b) => {
    if (a === b) return true
    if (admits && !admits(a, b)) return false
    for (let i = 0; i < ranks.length; i++) {
      const waiting = firstPass(a, b, ranks[i]!)
      if (waiting === false) return false
      for (let j = 0; j < waiting.length; j += 3) {
        if (!(waiting[j] as Equality)(waiting[j + 1], waiting[j + 2])) return false
      }
    }
    return true
  }
}

const support: Support = { prepare, ranksOf, fieldEquals, plainEquals }

/** The field with these options changed. One that is `undefined` counts as not given. */
export function withOptions(base: FieldData, options: object): FieldData {
  const field = { ...base, support }
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) Reflect.set(field, name, value)
  }
  return field
}
