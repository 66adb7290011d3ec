import { areAccessors } from '../builder/accessors.js'
import { plainCompare } from '../builder/runCompare.js'
import { plainHash } from '../builder/runHash.js'
import { runShow } from '../builder/runShow.js'
import { type Arguments, OPTION_RULES, type Options, parse } from '../builder/spec.js'
import type { HashField, OrdField, ShowField } from '../field/data.js'
import { sourceOf } from '../field/names.js'
import { hash, hashIdentity } from '../structural/hash.js'
import { isObject } from '../typeclass/check.js'
import { finish, mix, SEED } from '../typeclass/mix.js'
import type { Ordering } from '../typeclass/instances.js'
import { compareObjects } from './rule.js'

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
  if (fields.length === 0 || !areAccessors(fields)) {
    return plainHash(parse('buildHashCode', fields, ['hash'], {}))(self)
  }
  // The fields come anew on each call, and bare accessors need no preparing.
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
  const byFields = plainCompare(parse('buildCompareTo', fields, ['compare'], {}))
  return compareObjects('buildCompareTo', self, other, byFields)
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
