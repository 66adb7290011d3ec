/**
 * Equality over a list of fields, as an ordinary function and as a template to compile. Both make
 * two passes so that a cheap difference is found first: the first compares primitives, and the
 * second compares objects.
 */
import { forEach } from '../compile/compile.js'
import { compileTree, type Site } from '../compile/tree.js'
import { type FieldData, type Fields, type Get, isCompared, handlesNulls } from '../field/data.js'
import { isAllFields } from '../field/groups.js'
import { readField, scopeOf, type Slot } from '../field/template.js'
import { isObject } from '../internal/objects.js'
import type { Equality } from '../typeclass/instances.js'
import { equalsOrNull } from './nullable.js'
import { equalsOf, STRUCTURAL } from './structural.js'

/** Given that `left !== right`, whether they are certainly unequal without looking inside them. */
const plainlyDiffer = (left: unknown, right: unknown): boolean =>
  typeof left === 'object' ? typeof right !== 'object' : left === left || right === right

/** The equality of a field that has a `using`. */
export const fieldEquals = (field: Pick<FieldData, 'using' | 'nulls'>): Equality =>
  handlesNulls(field) ? equalsOrNull(equalsOf(field.using!)) : equalsOf(field.using!)

/** The compared fields, grouped by rank, with the highest rank first. */
export function ranksOf(fields: Fields): Fields[] {
  const compared = fields.filter(isCompared)
  if (compared.every(isUnranked)) return [compared]
  // `allFields()` goes first within its rank, because it has primitives of its own to compare.
  compared.sort((f, g) => Number(isAllFields(g)) - Number(isAllFields(f)))
  const ranks = [...new Set(compared.map(field => field.rank))].sort((x, y) => y - x)
  return ranks.map(rank => compared.filter(field => field.rank === rank))
}

export const isUnranked = (field: FieldData): boolean => field.rank === 0 && !isAllFields(field)

/**
 * A linked list of the pairs left for the second pass. It ends with `true`, the result if all are
 * equal.
 */
export interface PendingPair {
  readonly equals: Equality
  readonly left: unknown
  readonly right: unknown
  next: PendingPair | boolean
}

/**
 * Compares the primitives, and returns either the answer or the pairs that are left. The caller
 * compares those, which saves a stack frame for each level. `end` is linked after the last of those
 * pairs. A bare accessor is a function in place of a `FieldData`, and only the one-line overrides,
 * such as `isEqual`, pass those.
 */
export function firstPass(
  fields: readonly (Get | FieldData)[],
  a: unknown,
  b: unknown,
  end: PendingPair | true = true,
): PendingPair | boolean {
  let first = end
  let last: PendingPair | undefined
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!
    const isBare = typeof field === 'function'
    if (!isBare && !field.eq) continue
    const get = isBare ? field : field.get
    const left = get(a)
    const right = get(b)
    let equals = STRUCTURAL.equals
    if (!isBare && field.using) equals = fieldEquals(field)
    else if (left === right) continue
    else if (plainlyDiffer(left, right)) return false
    if (isObject(left) || isObject(right)) {
      const pending: PendingPair = { equals, left, right, next: end }
      if (last) last.next = pending
      else first = pending
      last = pending
    } else if (!equals(left, right)) return false
  }
  return first
}

export function listEquals(fields: Fields): Equality {
  const ranks = ranksOf(fields)
  return (a, b, walk = undefined) => {
    if (a === b) return true
    for (let rank = 0; rank < ranks.length; rank++) {
      let rest = firstPass(ranks[rank]!, a, b)
      while (typeof rest !== 'boolean') rest = rest.equals(rest.left, rest.right, walk) && rest.next
      if (!rest) return false
    }
    return true
  }
}

function firstPassCode(slot: Slot<Equality>, i: number, site: Site): string {
  const [left, right] = [readField(slot, i, 'a'), readField(slot, i, 'b')]
  // Shaped for the JIT: one comparison keeps a flat record small enough to inline.
  if (slot.primitive) {
    return `
      if ((left = ${left}) !== (right = ${right})) break ${site.id}whilePrimitivesMatch`
  }
  const read = `
      const left${i} = ${left}, right${i} = ${right}`
  if (!slot.field.using) {
    return `${read}
      const descends${i} = left${i} !== right${i}
      if (descends${i} && plainlyDiffer(left${i}, right${i})) return false`
  }
  return `${read}
      const descends${i} = isObject(left${i}) || isObject(right${i})
      if (!descends${i} && !run${i}(left${i}, right${i})) return false`
}

function secondPassCode(slot: Slot<Equality>, i: number, site: Site): string {
  if (slot.primitive) return ''
  return `
      if (descends${i}) ${site.check(slot.run, `left${i}`, `right${i}`)}`
}

/**
 * For `e => e.id, e => e.home`, the labelled block holds:
 *
 *     if ((left = get0(a)) !== (right = get0(b))) break whilePrimitivesMatch
 *     const left1 = get1(a), right1 = get1(b)
 *     const descends1 = left1 !== right1
 *     if (descends1 && plainlyDiffer(left1, right1)) return false
 *     if (descends1) { …the template of `home`… }
 *
 * `id` is compared with `!==` because it held a primitive when the code was compiled. If it differs
 * and now holds an object or NaN, the uncompiled `plain` compares all the fields again.
 */
export function compileListEquals(
  ranks: readonly (readonly Slot<Equality>[])[],
  plain: Equality,
): Equality {
  const slots = ranks.flat()
  return compileTree({ ...scopeOf(slots), isObject, plainlyDiffer, plain }, site => {
    const pass = (rank: readonly Slot<Equality>[], code: typeof firstPassCode): string =>
      forEach(rank, slot => code(slot, slots.indexOf(slot), site))
    return `
    if (a === b) ${site.answer('true')}
    let left, right
    ${site.id}whilePrimitivesMatch: {
      ${forEach(ranks, rank => pass(rank, firstPassCode) + pass(rank, secondPassCode))}
      ${site.answer('true')}
    }
    ${site.answer(`(typeof left === 'object' || left !== left) && plain(a, b, walk)`)}`
  })
}
