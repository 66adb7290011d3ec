import type { Eq } from 'fp-ts/lib/Eq.js'
import { PROPERTY_NAMES } from '../api/builder/allFields.js'
import { fieldListIn } from '../api/builder/fieldsOf.js'
import { isPrivateAccessError } from '../api/class/classCheck.js'
import { isCompared } from '../core/field/data.js'
import { listOfObject } from '../core/field/FieldList.js'
import { can, check, checkOptions, OBJECT } from '../core/internal/check.js'
import type { Props } from '../core/internal/objects.js'
import { poolsOf, type Samples } from './samples.js'
import { watchedCopy } from './watchedCopy.js'

/**
 * Returns the properties that `equals` reads from both of two copies of a sample. The copies are
 * equal, so it cannot stop early.
 */
function propertiesRead(instance: Eq<object>, sample: object): PropertyKey[] {
  const reads = [new Set<PropertyKey>(), new Set<PropertyKey>()] as const
  const [a, b] = reads.map(read => watchedCopy(sample, key => read.add(key))) as [object, object]
  try {
    if (!instance.equals(a, b)) {
      throw new TypeError(
        'verifyFields: two copies of a sample are unequal, so there is no telling.',
      )
    }
  } catch (error) {
    if (!isPrivateAccessError(error)) throw error
    // A copy has no #private fields. With a field list, the other accessors can still be watched.
    const list = fieldListIn(instance) ?? listOfObject(sample)
    if (!list) {
      const message =
        'verifyFields: equals reads #private fields, which a copy lacks. Use caseClass.'
      throw new TypeError(message, { cause: error })
    }
    for (const { get } of list.fields.filter(isCompared)) {
      for (const copy of [a, b]) {
        try {
          get(copy)
        } catch (fault) {
          if (!isPrivateAccessError(fault)) throw fault
        }
      }
    }
  }
  return [...reads[0]].filter(key => reads[1].has(key))
}

const quoted = (names: readonly string[]): string => names.map(n => JSON.stringify(n)).join(', ')

/**
 * Throws an error that names each property of the samples that equality never reads, such as a new
 * property that nobody listed as a field. For a class with its own `equals`, pass `structural()`.
 *
 * @example
 * import { eqBy } from 'eqby'
 * import { verifyFields } from 'eqby/testing'
 *
 * interface User { id: number; visits: number }
 * const eqUser = eqBy<User>(u => u.id)
 * verifyFields(eqUser, [{ id: 1, visits: 0 }], { ignore: ['visits'] })
 */
export function verifyFields<A extends object>(
  instance: Eq<NoInfer<A>>,
  samples: Samples<A>,
  options: {
    /** The properties that are meant to be left out. */
    readonly ignore?: readonly NoInfer<A extends unknown ? keyof A & string : never>[] | undefined
  } = {},
): void {
  check('verifyFields', 'the first argument', instance, ['an Eq', it => can(it, 'equals')])
  checkOptions('verifyFields', options, { ignore: PROPERTY_NAMES })
  const ignore: readonly string[] = options.ignore ?? []
  const present = new Set<string>()
  const read = new Set<PropertyKey>()
  for (const { value } of poolsOf('verifyFields', samples).flat()) {
    check('verifyFields', 'each sample', value, OBJECT)
    const sample = value as Props
    for (const key of Object.keys(sample)) if (typeof sample[key] !== 'function') present.add(key)
    for (const key of propertiesRead(instance as Eq<object>, sample)) read.add(key)
  }
  if (present.size === 0) {
    throw new TypeError('verifyFields: too few samples to test anything. Give one with properties.')
  }
  const unread = [...present].filter(key => !read.has(key) && !ignore.includes(key))
  if (unread.length === 0) return
  throw new Error(
    `verifyFields: equality never looks at ${quoted(unread)}. Add each as a field, or list it in { ignore }.`,
  )
}
