/**
 * Calls the printers that eqby did not write: a `toString`, a foreign `Show`, a mask or a format.
 * They know nothing about protected properties, so a value with a secret is passed to them as a
 * censored proxy, which throws when a protected property is read.
 */
import { type Entry, isObject } from '../../internal/objects.js'
import { attempt } from '../../internal/refusal.js'
import { valuesIn } from '../../kind/contents.js'
import { MAP, SET } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { ownText } from '../ownText.js'
import { CHEAP_SEARCH_SIZE, hasOnlyOwnSecrets, hasSecretInside } from './protect.js'
import { searchCache, secretInfoOf, rowState, protectionOf } from './state.js'
import { probe, stopProbe } from './probe.js'
import { observingProxy } from './trace.js'

/**
 * Searches for a secret within a budget, and returns `undefined` if the budget runs out.
 *
 * After a search that runs out or finds a secret, the budget sometimes grows: it is doubled for
 * every second such search, multiplied by four for every fourth, and so on. Printing a few objects
 * of a large graph therefore stays cheap, and printing many soon leads to one full search, which is
 * cached.
 */
function hasSecretWithinBudget(value: unknown): boolean | undefined {
  const cache = searchCache()
  const searchNumber = cache.misses + 1
  // `n & -n` is the largest power of two that divides `n`.
  const holds = hasSecretInside(value, CHEAP_SEARCH_SIZE * (searchNumber & -searchNumber))
  if (holds !== false) cache.misses = searchNumber
  return holds
}

/**
 * Wraps a value so that reading a protected property throws, at any depth. An inner object with a
 * secret gets a `toJSON` that returns its redacted text, so that `JSON.stringify` still works.
 */
function censoredView(root: unknown, show: Printer): unknown {
  const proxies = new Map<unknown, unknown>()
  function censor(value: unknown): unknown {
    if (!isObject(value) || hasSecretWithinBudget(value) === false) return value
    return proxies.get(value) ?? proxies.set(value, proxyOf(value)).get(value)
  }
  function proxyOf(real: object): object {
    const info = secretInfoOf(real)
    if (!info && kindOf(real) === SET) return new Set(Array.from(real as Set<unknown>, censor))
    if (!info && kindOf(real) === MAP) {
      return new Map(Array.from(real as Iterable<Entry>, ([k, v]) => [censor(k), censor(v)]))
    }
    const proxy = observingProxy(real, (key, read) => {
      if (protectionOf(real, key) || (info?.unknown && typeof read() !== 'function')) {
        throw new TypeError('eqby: this property is secret.')
      }
      return key === 'toJSON' && info && real !== root ? () => show(real) : censor(read())
    })
    rowState().reals.set(proxy, real)
    return proxy
  }
  return censor(root)
}

/**
 * Runs a printer on the censored value. Returns `undefined` if it throws, because the error may
 * quote a secret.
 */
export const censoredText = (print: Printer, value: unknown, show: Printer): string | undefined =>
  attempt(() => print(censoredView(value, show)))

/** Whether a printer may be called with the real value, rather than a censored proxy. */
export function isSafeFor(print: Printer, value: unknown, show: Printer): boolean {
  if (!isObject(value)) return true
  stopProbe()
  const holds = hasSecretWithinBudget(value)
  if (holds !== undefined) return !holds
  // The graph is large. If censoring does not change the text, then the text has no secret, and the
  // full search is not needed.
  const { text } = probe(print, censoredView(value, show))
  return (text !== undefined && text === probe(print, value).text) || !hasSecretInside(value)
}

/**
 * Whether `toString` may be called on the real object. Like a mask, a `toString` may read the
 * secrets that its own object declares, because its author chooses what to print of them.
 */
export const mayPrintItself = (value: object, show: Printer): boolean =>
  isSafeFor(ownText, value, show) ||
  (hasOnlyOwnSecrets(value) && ![...valuesIn(value)].some(part => hasSecretInside(part)))
