/** Lines up the parts of two values, side by side. */
import { showOf } from '../builder/runShow.js'
import { structural } from '../builder/structural.js'
import { operationsOf } from '../combinator/combine.js'
import { ABSENT } from '../field/columns.js'
import { bare, type FieldData, isCompared, isSecret } from '../field/data.js'
import { fieldEquals } from '../field/listEquals.js'
import type { Entry } from '../shape/members.js'
import { type Members, partnersOf } from '../shape/pairOff.js'
import type { Instance, Operations } from '../typeclass/instances.js'
import { isIdentifier } from '../typeclass/text.js'
import { type Inside, inside } from './parts.js'
import { headerOf } from './row.js'

/** Two values at one path. Either may be `ABSENT`. */
export interface Pair {
  readonly path: string
  readonly field: FieldData
  readonly first: unknown
  readonly second: unknown
}

export const fieldUsing = (using: Instance | undefined): FieldData => ({ ...bare(x => x), using })

export const isWhole = ({ first, second }: Pair): boolean => first !== ABSENT && second !== ABSENT

export const matches = (pair: Pair): boolean =>
  isWhole(pair) ? fieldEquals(pair.field)(pair.first, pair.second) : pair.first === pair.second

function step(path: string, name: string, kind: Inside['kind']): string {
  if (kind === 'indexes') return `${path}[${name}]`
  // The name of a field may be a path itself. A key in data must not pass for one.
  if (kind === 'keys' && !isIdentifier(name)) {
    return `${path}[${JSON.stringify(name)}]`
  }
  return path === '' ? name : `${path}.${name}`
}

/** The members that pair off, and those of each side that are left over. */
function partition<A>(
  xs: readonly A[],
  ys: readonly A[],
  member: { equals(x: A, y: A): boolean; hash(x: A): number },
): [paired: [A, A][], onlyFirst: A[], onlySecond: A[]] {
  const partners = [...partnersOf(xs, ys, member as Members)]
  const taken = new Set(partners)
  return [
    partners.flatMap((j, i): [A, A][] => (j < 0 ? [] : [[xs[i]!, ys[j]!]])),
    xs.filter((_, i) => partners[i]! < 0),
    ys.filter((_, j) => !taken.has(j)),
  ]
}

const operations = (using: Instance | undefined): Operations =>
  operationsOf('diff', using ?? structural())

function pairsOfMap(path: string, parts: Inside & { kind: 'map' }): Pair[] {
  const [xs, ys] = parts.values.map(map => [...(map as Iterable<Entry>)]) as [Entry[], Entry[]]
  const keys = operations(parts.key)
  const values = operations(parts.item)
  const hash = (entry: Entry): number => keys.hash(entry[0])
  const sameKey = (x: Entry, y: Entry): boolean => keys.equals(x[0], y[0])
  // Whole entries first, as several keys of one map can be equal.
  const [same, ...rest] = partition(xs, ys, {
    equals: (x, y) => sameKey(x, y) && values.equals(x[1], y[1]),
    hash,
  })
  const [changed, onlyFirst, onlySecond] = partition(...rest, { equals: sameKey, hash })
  const field = fieldUsing(parts.item)
  const pair = (key: unknown, first: unknown, second: unknown): Pair => ({
    path: `${path}[${showOf(parts.key)(key)}]`,
    field,
    first,
    second,
  })
  return [
    ...[...same, ...changed].map(([x, y]) => pair(x[0], x[1], y[1])),
    ...onlyFirst.map(([key, value]) => pair(key, value, ABSENT)),
    ...onlySecond.map(([key, value]) => pair(key, ABSENT, value)),
  ]
}

/** The parts of a pair that equality looks at. A secret or masked field is not opened. */
export function pairsIn(pair: Pair): Pair[] {
  const { path, field } = pair
  if (!isWhole(pair) || isSecret(field) || typeof field.show === 'function') return []
  const parts = inside(field.using, [pair.first, pair.second])
  if (!parts) return []
  if (parts.kind === 'map') return pairsOfMap(path, parts)
  const [a, b] = parts.values as [Iterable<unknown>, Iterable<unknown>]
  if (parts.kind === 'members') {
    const [, onlyFirst, onlySecond] = partition([...a], [...b], operations(parts.item))
    const member = { path, field: fieldUsing(parts.item), first: ABSENT, second: ABSENT }
    return [
      ...onlyFirst.map(first => ({ ...member, first })),
      ...onlySecond.map(second => ({ ...member, second })),
    ]
  }
  return parts.fields.flatMap((part, i) => {
    if (!isCompared(part)) return []
    const { get } = part
    return {
      path: step(path, headerOf(part, i), parts.kind),
      field: part,
      first: get(a),
      second: get(b),
    }
  })
}
