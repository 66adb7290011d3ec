/**
 * The operations of a field list. They start in plain form, and are specialized for the current
 * value once they are hot.
 */
import { settings } from '../../core/compile/settings.js'
import { type Operation, tiered } from '../../core/compile/tiered.js'
import { compileListEquals, listEquals, ranksOf } from '../../core/equality/listEquals.js'
import { compileListHash, listHash } from '../../core/equality/listHash.js'
import { EQUALS, HASH } from '../../core/equality/templates.js'
import { unrolledEquals } from '../../core/equality/unrolled.js'
import { type Fields, isHashed, lacks } from '../../core/field/data.js'
import type { FieldList } from '../../core/field/FieldList.js'
import { isAllFields } from '../../core/field/groups.js'
import { sampleOf } from '../../core/field/layout.js'
import { slotFor, type Templates } from '../../core/field/specialize.js'
import type { Slot } from '../../core/field/template.js'
import { refusal } from '../../core/internal/refusal.js'
import { compileListCompare, fieldCompare, listCompare } from '../../core/order/list.js'
import { COMPARE } from '../../core/order/templates.js'
import { labelOf } from '../../core/shape/label.js'
import type { Comparer, Equality, Hashing } from '../../core/typeclass/instances.js'
import { cachingHash } from '../../core/walk/cachingHash.js'

const slotsFor = <F extends Operation>(
  templates: Templates<F>,
  fields: Fields,
  holder: unknown,
): Slot<F>[] => fields.map(field => slotFor(templates, field, sampleOf(field, holder)))

export function equalsOfList({ fields }: FieldList): Equality {
  const plain = listEquals(fields)
  if (!settings.jit) return unrolledEquals(fields, plain)
  return tiered(plain, sample =>
    compileListEquals(
      ranksOf(fields).map(rank => slotsFor(EQUALS, rank, sample)),
      plain,
    ),
  )
}

export function hashOfList({ fields, options }: FieldList): Hashing {
  const hash = tiered(listHash(fields), sample =>
    compileListHash(slotsFor(HASH, fields.filter(isHashed), sample)),
  )
  return options.cacheHash ? cachingHash(hash) : hash
}

export function compareOfList({ fields, where }: FieldList): Comparer {
  const at = fields.findIndex(field => lacks(field, 'compare'))
  // This throws on every call. Otherwise the mistake would stay hidden until two values tie on the
  // earlier fields.
  if (at >= 0) {
    return () => {
      throw refusal(
        `${where}: the instance of ${labelOf(fields[at]!, at)} has no compare. Give it an Ord.`,
      )
    }
  }
  // A list with only `allFields()` uses that field's order directly, which saves stack frames at
  // each level.
  const [first] = fields
  if (fields.length === 1 && isAllFields(first!) && first.eq && !first.desc)
    return fieldCompare(first)
  return tiered(listCompare(fields, where), sample =>
    compileListCompare(slotsFor(COMPARE, fields, sample), where),
  )
}
