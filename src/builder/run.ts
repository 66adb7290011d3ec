/** The operations of a field list: plain at first, and compiled from what its fields hold once hot. */
import { type FieldData, type Fields, isHashed, lacks } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import { compileListCompare, listCompare } from '../field/listCompare.js'
import { compileListEquals, listEquals, ranksOf, withShortcut } from '../field/listEquals.js'
import { compileListHash, hashFields } from '../field/listHash.js'
import { labelOf } from '../field/names.js'
import type { Part } from '../field/template.js'
import { type Learner, partFor } from '../learn/learn.js'
import { COMPARE, EQUALS, HASH } from '../learn/learners.js'
import { Seen } from '../learn/Seen.js'
import { type Operation, tiered } from '../shape/tiered.js'
import { compareOf } from '../structural/operationsOf.js'
import type { Comparer, Equality, Hashing } from '../typeclass/instances.js'
import { refusal } from '../typeclass/refusal.js'
import { shared } from '../typeclass/shared.js'
import { cachingHash } from '../walk/hashing.js'

/** Watches the structural fields of a list, and then gives each field the operation to compile in. */
function watcher<F extends Operation>(
  fields: Fields,
  learner: Learner<F>,
): { watched: Fields; partOf: (field: FieldData) => Part<F> } {
  const seen = new Map(fields.map(field => [field, new Seen()]))
  return {
    watched: fields.map(field => {
      const { get } = field
      function observed(a: unknown): unknown {
        const value = get(a)
        if (!field.using) seen.get(field)!.observe(value)
        return value
      }
      return { ...field, get: observed, source: get }
    }),
    partOf: field => partFor(learner, field, seen.get(field)!),
  }
}

export function runEquals({ fields }: Pick<FieldList, 'fields'>): Equality {
  const plain = listEquals(fields)
  if (!shared.jit) return withShortcut(fields, plain)
  return tiered(plain, () => {
    const { watched, partOf } = watcher(fields, EQUALS)
    return {
      watching: listEquals(watched),
      compile: () =>
        compileListEquals(
          ranksOf(fields).map(rank => rank.map(partOf)),
          plain,
        ),
    }
  })
}

export function runHash({ fields, options }: FieldList): Hashing {
  const hash = tiered<Hashing>(
    a => hashFields(fields, a),
    () => {
      const { watched, partOf } = watcher(fields, HASH)
      return {
        watching: a => hashFields(watched, a),
        compile: () => compileListHash(fields.filter(isHashed).map(partOf)),
      }
    },
  )
  return options.cacheHash ? cachingHash(hash) : hash
}

export function runCompare({ fields, where }: FieldList): Comparer {
  const at = fields.findIndex(field => lacks(field, 'compare'))
  // At once, so that the fault does not lie hidden until two values tie on the earlier fields.
  if (at >= 0) {
    return () => {
      throw refusal(
        `${where}: the instance of ${labelOf(fields[at]!, at)} has no compare. Give it an Ord.`,
      )
    }
  }
  // A list of automatic fields alone is their own order, which saves stack frames for each level.
  const [first] = fields
  if (fields.length === 1 && first!.automatic && first!.eq && !first!.desc)
    return compareOf(first!.using)
  return tiered(listCompare(fields, where), () => {
    const { watched, partOf } = watcher(fields, COMPARE)
    return {
      watching: listCompare(watched, where),
      compile: () => compileListCompare(fields.map(partOf), where),
    }
  })
}
