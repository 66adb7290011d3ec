/**
 * The big numbers of other libraries. They are read by their digits, which no library setting
 * affects.
 */
import { kindWithKey, type Kind } from './Kind.js'

/** big.js, bignumber.js and decimal.js document these: sign, exponent, and groups of digits. */
export interface Decimal {
  readonly s: number | null
  readonly e: number | null
  readonly c?: readonly number[] | null
  readonly d?: readonly number[] | null
  toFixed(): string
  toString(): string
}

/**
 * A list that sorts as the number does: the sign, then the exponent and digits multiplied by the
 * sign.
 */
function keyOfDecimal({ s, e, c, d }: Partial<Decimal>): number[] {
  const digits = c ?? d
  if (!digits) return [Number(s) * Infinity]
  if (!digits[0]) return [0]
  let length = digits.length
  while (digits[length - 1] === 0) length--
  const key = [s!, s! * e!]
  for (let i = 0; i < length; i++) key.push(s! * digits[i]!)
  // The last item sorts as if it were a digit of -1, so that -1.5 comes before its prefix, -1.
  key.push(-s!)
  return key
}

export const decimals = (library: string): Kind => kindWithKey('decimal', library, keyOfDecimal)

/** bson exposes the digits only as text, such as `-1.50E+3` or `NaN`. */
export const DECIMAL_128 = /* @__PURE__ */ kindWithKey<Decimal>('decimal', 'Decimal128', it => {
  const text = it.toString()
  const [, minus, whole, fraction, power] = /(-?)(\d+)\.?(\d*)E?(.*)/.exec(text) ?? []
  if (!whole) return [+text]
  const c = [...`${BigInt(whole + fraction)}`].map(Number)
  return keyOfDecimal({ s: minus ? -1 : 1, e: c.length - fraction!.length + +power!, c })
})

/** bn.js stores words of 26 bits, lowest first. Entries past `length` may hold anything. */
export const BN = /* @__PURE__ */ kindWithKey(
  'integer',
  'bn.js',
  ({ negative, words, length }: { negative: number; words: number[]; length: number }) => {
    let n = 0n
    for (let i = length - 1; i >= 0; i--) n = (n << 26n) | BigInt(words[i]!)
    return negative ? -n : n
  },
)

export const LONG = /* @__PURE__ */ kindWithKey(
  'integer',
  'long',
  ({ high, low, unsigned }: { high: number; low: number; unsigned: boolean }) =>
    (BigInt(unsigned ? high >>> 0 : high) << 32n) | BigInt(low >>> 0),
)
