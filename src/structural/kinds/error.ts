import { compareRecords, hashRecord, sameRecords, showRecord } from '../../shape/record.js'
import { isNative, rankOfPrototype } from '../../typeclass/classes.js'
import { natural } from '../../typeclass/instances.js'
import { peek, type Props } from '../../typeclass/objects.js'
import { kind, type Rules } from '../Kind.js'

/** What counts in an error. Its stack does not. */
function propsOf(value: Error, rules: Rules): Props {
  const { name, message, cause, errors } = value as unknown as Props
  // A SuppressedError has these two, and does not list them.
  const hidden = { error: peek(value, 'error'), suppressed: peek(value, 'suppressed') }
  return rules.propsOf({ ...hidden, ...value, name, message, cause, errors, stack: undefined })
}

/** A built-in class goes by its name alone, to hold across realms. */
function rankOfError(error: Error): string {
  const prototype = Reflect.getPrototypeOf(error)!
  const owner = prototype.constructor
  return isNative(owner) ? owner.name : rankOfPrototype(prototype)
}

export const ERROR = /* @__PURE__ */ kind<Error>({
  rank: '6',
  equals: (a, b, pending, rules) =>
    rankOfError(a) === rankOfError(b) &&
    sameRecords(propsOf(a, rules), propsOf(b, rules), pending, rules),
  hash: (error, rules) => hashRecord(propsOf(error, rules), rules),
  compare: (a, b, rules) =>
    natural(rankOfError(a), rankOfError(b)) ||
    rules.compare(a.message, b.message) ||
    compareRecords(propsOf(a, rules), propsOf(b, rules), rules),
  show: (error, print) => showRecord(error as unknown as Props, print),
  asksToString: true,
})
