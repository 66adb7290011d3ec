/**
 * Printers that eqby did not write: a `toString`, a foreign `Show`, a mask, a format. They know
 * nothing of marks, so they get a value with a secret only once it is censored.
 */
import { type Entry, isObject } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { valuesIn } from '../../kind/contents.js'
import { MAP, SET } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { ownText } from '../ownText.js'
import { FEW, hasOnlyOwnMarks, holdsSecret } from './protect.js'
import { findings, marksOn, notes, protectionOf } from './state.js'
import { probe, stopProbe } from './probe.js'
import { watched } from './trace.js'

/**
 * `undefined` if the value leads into a large graph. Every second search that is in vain may go twice as
 * far, every fourth four times, and so on. So a few entities cost little, and many cost one search.
 */
function holdsSecretNearby(value: unknown): boolean | undefined {
  const found = findings()
  const turn = found.misses + 1
  const holds = holdsSecret(value, FEW * (turn & -turn))
  if (holds !== false) found.misses = turn
  return holds
}

/** A proxy on which to read a protected property throws, and an object with one is JSON as text. */
function censored(root: unknown, show: Printer): unknown {
  const proxies = new Map<unknown, unknown>()
  function censor(value: unknown): unknown {
    if (!isObject(value) || holdsSecretNearby(value) === false) return value
    return proxies.get(value) ?? proxies.set(value, proxyOf(value)).get(value)
  }
  function proxyOf(real: object): object {
    const marks = marksOn(real)
    if (!marks && kindOf(real) === SET) return new Set(Array.from(real as Set<unknown>, censor))
    if (!marks && kindOf(real) === MAP) {
      return new Map(Array.from(real as Iterable<Entry>, ([k, v]) => [censor(k), censor(v)]))
    }
    const proxy = watched(real, (key, read) => {
      if (protectionOf(real, key) || (marks?.unknown && typeof read() !== 'function')) {
        throw new TypeError('eqby: this property is secret.')
      }
      return key === 'toJSON' && marks && real !== root ? () => show(real) : censor(read())
    })
    notes().reals.set(proxy, real)
    return proxy
  }
  return censor(root)
}

/** What a printer makes of a censored value. Its errors are dropped, as they may quote a secret. */
export const censoredText = (print: Printer, value: unknown, show: Printer): string | undefined =>
  attempt(() => print(censored(value, show)))

/** Whether a printer may be given the value itself. */
export function isSafeFor(print: Printer, value: unknown, show: Printer): boolean {
  if (!isObject(value)) return true
  stopProbe()
  const holds = holdsSecretNearby(value)
  if (holds !== undefined) return !holds
  // If to censor the value changes nothing, no secret is printed.
  const { text } = probe(print, censored(value, show))
  return (text !== undefined && text === probe(print, value).text) || !holdsSecret(value)
}

/** What an object prints of its own secrets is its author's choice, as a mask is. */
export const mayPrintItself = (value: object, show: Printer): boolean =>
  isSafeFor(ownText, value, show) ||
  (hasOnlyOwnMarks(value) && ![...valuesIn(value)].some(part => holdsSecret(part)))
