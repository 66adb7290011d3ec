/**
 * The kinds of value that are encoded as a name and some simpler data. Each is read through its
 * library's public methods. Other kinds are refused: a later release can add an encoding, but can
 * never change one.
 */
import type { Props } from '../core/internal/objects.js'
import type { Kind } from '../core/kind/Kind.js'
import { namesAndValues } from '../core/kind/libraries.js'
import { type Temporal, textOfTemporal } from '../core/kind/temporal.js'

export type NamedForm = readonly [name: string, data: unknown]

/** Returns the significant digits and the power of ten, so that `1.50` and `15e-1` have the same text. */
function canonicalDecimal(text: string): string {
  const [, sign, whole, fraction = '', power = 0] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? []
  if (whole === undefined) return String(Number(text))
  const all = whole + fraction
  let end = all.length
  while (all[end - 1] === '0') end--
  const digits = all.slice(0, end).replace(/^0+/, '')
  return digits === ''
    ? '0'
    : `${sign}${digits}e${Number(power) - fraction.length + all.length - end}`
}

interface Methods {
  toExponential?(): string
  toString(): string
  toHexString(): string
  valueOf(): unknown
}

const DURATION_UNITS =
  'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds'

/**
 * The label of a kind is part of the stored format, so it must not change. The test vectors check
 * this.
 */
export function namedFormOf({ name, label }: Kind, value: object): NamedForm | undefined {
  const it = value as Methods
  switch (name) {
    case 'date':
      return [label, (value as Date).getTime()]
    case 'instant':
      return [label, it.valueOf()]
    case 'box':
      return [label, it.valueOf()]
    case 'text':
      return [label, it.toString()]
    case 'integer':
      return [label, BigInt(it.toString())]
    case 'decimal':
      return [label, canonicalDecimal(it.toExponential?.() ?? it.toString())]
    case 'id':
      return [label, it.toHexString()]
    case 'temporal':
      return [label, textOfTemporal(value as Temporal)]
    case 'duration':
      // A moment duration is refused, because only its private fields tell two of them apart.
      if (label !== 'Temporal.Duration') return undefined
      return [label, DURATION_UNITS.split(' ').map(unit => (value as Props)[unit])]
    case 'entries':
      return [label, namesAndValues(value as Iterable<[string, unknown]>)]
    case 'array':
    case 'binary':
    case 'record':
    case 'set':
    case 'map':
    case 'error':
    case 'wrapper':
    case 'zoned':
    case 'luxon':
    case 'override':
    case 'selfEquating':
    case 'instance':
    case 'opaque':
      return undefined
  }
}
