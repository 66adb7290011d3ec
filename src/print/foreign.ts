/**
 * Printers that eqby did not write: a `toString`, a foreign `Show`, a mask. They know nothing of
 * secrets, so they are given a value that has one only behind a veil.
 */
import { MAP, SET } from '../kind/Kind.js'
import { kindOf } from '../kind/kindOf.js'
import type { Printer } from '../typeclass/instances.js'
import { type Entry, isObject } from '../typeclass/objects.js'
import { marksOn, notes } from './marks.js'
import { probe, stopProbe } from './probe.js'
import { holdsSecret } from './search.js'
import { watched } from './watched.js'

/** A search of this many values costs less than a veil. */
const FEW = 100

/** To read a hidden property through it throws, and an object with a secret prints as `show` has it. */
function veil(root: unknown, show: Printer): unknown {
  const veils = new Map<unknown, unknown>()
  function cover(value: unknown): unknown {
    if (!isObject(value) || holdsSecret(value, FEW) === false) return value
    if (!veils.has(value)) veils.set(value, veilOf(value))
    return veils.get(value)
  }
  function veilOf(real: object): object {
    const marks = marksOn(real)
    if (!marks && kindOf(real) === SET) return new Set(Array.from(real as Set<unknown>, cover))
    if (!marks && kindOf(real) === MAP) {
      return new Map(Array.from(real as Iterable<Entry>, ([k, v]) => [cover(k), cover(v)]))
    }
    const proxy = watched(real, (key, read) => {
      if (marks?.hidden.has(key) || (marks?.unknown && typeof read() !== 'function')) {
        throw new TypeError('eqby: this property is secret.')
      }
      const printsIt = key === 'toJSON' && marks && real !== root
      return printsIt ? () => show(real) : cover(read())
    })
    notes().veiled.set(proxy, real)
    return proxy
  }
  return cover(root)
}

/** What a printer makes of a veiled value. Its errors are dropped, as they may quote a secret. */
export function textBehindVeil(print: Printer, value: unknown, show: Printer): string | undefined {
  try {
    return print(veil(value, show))
  } catch {
    return undefined
  }
}

/** Whether a printer may be given the value itself. */
export function isSafeFor(print: Printer, value: unknown, show: Printer): boolean {
  if (!isObject(value)) return true
  stopProbe()
  const small = holdsSecret(value, FEW)
  if (small !== undefined) return !small
  // An entity may lead into a large graph. If the veil changes nothing, no secret is printed.
  const { text } = probe(print, veil(value, show))
  return (text !== undefined && text === probe(print, value).text) || !holdsSecret(value)
}
