import type { Methods } from '../api/class/methods.js'
import { isObject } from '../core/internal/objects.js'
import { unlessRefused } from '../core/internal/refusal.js'
import { show } from '../core/print/show.js'
import type { Ability } from '../core/typeclass/instances.js'
import { checkLaws } from './checkLaws.js'
import { type Law, orNaN, type Subject } from './laws.js'
import { poolsOf, type Samples } from './samples.js'

/** Values of other types, which no sample may equal. */
const UNRELATED_VALUES: readonly (readonly [string, (sample: object) => unknown])[] = [
  ['null', () => null],
  ['undefined', () => undefined],
  ['a number', () => 0],
  ['a string', () => ''],
  ['a function', () => () => undefined],
  ['an array', () => []],
  ['an empty object', () => ({})],
  ['an object with no prototype', () => Object.create(null) as unknown],
  ['a plain object with the same properties', sample => ({ ...sample })],
]

const UNRELATED_VALUE_LAWS = UNRELATED_VALUES.map(([what, make]): Law => ({
  name: `equals with ${what}`,
  statement: `a.equals(${what}) is false, and does not throw`,
  needs: 'equals',
  arity: 1,
  repeats: true,
  holds(it, a) {
    const unrelated = make(a as object)
    // If a sample's methods are own properties, its plain copy has them too, and may rightly be equal.
    return hasMethod(unrelated, 'equals') || it.equals(a, unrelated as never) === false
  },
}))

const hasMethod = (value: unknown, method: keyof Methods): boolean =>
  isObject(value) && typeof (value as Partial<Methods>)[method] === 'function'

const subject: Subject<Methods> = {
  equals: (a, b) => a.equals(b),
  // By convention, a hashCode may be any integer and a compareTo any number.
  hash: a => (Number.isInteger(a.hashCode()) ? a.hashCode() | 0 : NaN),
  compare: (a, b) => unlessRefused(() => Math.sign(orNaN(a.compareTo(b)))),
  show,
}

/**
 * Checks the laws of hand-written `equals`, `hashCode` and `compareTo` methods, and that `equals`
 * returns false for values of other types. Include objects of subclasses among the samples.
 *
 * @example
 * import { CaseClass } from 'eqby'
 * import { verifyClass } from 'eqby/testing'
 *
 * class Tag extends CaseClass { constructor(readonly label: string) { super() } }
 * verifyClass([new Tag('a'), new Tag('a'), new Tag('b')])
 */
export function verifyClass(samples: Samples<{ equals(other: never): boolean }>): void {
  const pools = poolsOf('verifyClass', samples)
  const values = pools.flat().map(sample => sample.value)
  for (const value of values) {
    if (!hasMethod(value, 'equals')) {
      throw new TypeError(`verifyClass: the sample ${show(value)} has no equals method.`)
    }
    if (hasMethod(value, 'hashCode')) continue
    throw new Error(
      `verifyClass: agreement of hash with equals is broken. ${show(value)} has equals but no hashCode. ` +
        'If it is meant to have none, use verifyLaws(structural(), samples).',
    )
  }
  const abilities: Ability[] = ['equals', 'hash']
  if (values.every(value => hasMethod(value, 'compareTo'))) abilities.push('compare')
  const lawCheck = { where: 'verifyClass', abilities, show, laws: UNRELATED_VALUE_LAWS }
  checkLaws({ ...lawCheck, subject: subject as Subject<unknown> }, pools)
}
