import { areAccessors, type Get } from '../builder/accessors.js'
import { plainCompare } from '../builder/runCompare.js'
import { plainHash } from '../builder/runHash.js'
import { runShow } from '../builder/runShow.js'
import { type Arguments, OPTION_RULES, type Options, parse } from '../builder/spec.js'
import { bare, type HashField, type OrdField, type ShowField } from '../field/data.js'
import { labelOf, sourceOf } from '../field/names.js'
import { blame } from '../field/operations.js'
import { compare, type Comparer } from '../structural/compare.js'
import { hash, hashIdentity } from '../structural/hash.js'
import { isObject } from '../typeclass/check.js'
import { finish, mix, SEED } from '../typeclass/mix.js'
import type { Ordering } from '../typeclass/instances.js'
import { compareGroups, compareKinds } from './rule.js'

// The fields come anew on each call. Running bare accessors as they are saves most of that cost.

/**
 * The body of a `hashCode` method. List the fields that `equals` lists, or fewer.
 *
 * @example
 * hashCode(): number { return buildHashCode(this, e => e.first, e => e.last) }
 */
export function buildHashCode<A extends object>(
  self: A,
  ...fields: HashField<NoInfer<A>>[]
): number {
  if (!areAccessors(fields)) {
    return plainHash(parse('buildHashCode', fields, ['hash'], {}))(self)
  }
  let result = SEED
  for (let i = 0; i < fields.length; i++) {
    const get = fields[i]!
    const value = get(self)
    result = mix(result, isObject(value) ? hash(value) : hashIdentity(value))
  }
  return finish(result)
}

/**
 * The body of a `compareTo` method. Objects that `isEqual` holds apart by class never give 0.
 *
 * @example
 * compareTo(other: Employee): number { return buildCompareTo(this, other, e => e.last) }
 */
export function buildCompareTo<A extends object>(
  self: A,
  other: A,
  ...fields: OrdField<NoInfer<A>>[]
): Ordering {
  const byFields = comparerFor(fields)
  return (
    compareGroups(COMPARE, self, other) ||
    (byFields ? byFields(self, other) : compareBy(fields as Get[], self, other)) ||
    compareKinds(self, other)
  )
}

const COMPARE = 'buildCompareTo'

const comparerFor = (fields: readonly unknown[]): Comparer | undefined =>
  areAccessors(fields) ? undefined : plainCompare(parse(COMPARE, fields, ['compare'], {}))

function compareBy(accessors: readonly Get[], a: object, b: object): Ordering {
  let order: Ordering = 0
  for (let i = 0; order === 0 && i < accessors.length; i++) {
    const get = accessors[i]!
    const x = get(a)
    const y = get(b)
    try {
      if (x !== y) order = compare(x, y)
    } catch (error) {
      throw blame(error, COMPARE, () => labelOf(bare(get), i))
    }
  }
  return order
}

/**
 * The body of a `toString` method. The options `name` and `style` may come before the fields.
 *
 * @example
 * toString(): string { return buildToString(this, e => e.first, e => e.last) }
 */
export function buildToString<A extends object>(
  self: A,
  ...fields: Arguments<ShowField<NoInfer<A>>, Omit<Options, 'cacheHash'>>
): string {
  const spec = parse('buildToString', fields, [], {
    name: OPTION_RULES.name!,
    style: OPTION_RULES.style!,
  })
  // The accessors are new on each call, so a cycle is known by their text.
  return runShow(spec, spec.fields.map(field => sourceOf(field.get)).join())(self)
}
