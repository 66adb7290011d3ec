/** The big numbers of other libraries. They are read by their digits, which no setting changes. */
import { type Ordering, sign } from '../../typeclass/instances.js'
import { hashNumber, mix, SEED } from '../../typeclass/mix.js'
import { comparePrimitives } from '../../typeclass/primitives.js'
import { type Kind, kind, ownText, standingFor } from '../Kind.js'

/** big.js, bignumber.js and decimal.js document these: sign, exponent, and groups of digits. */
interface Decimal {
  readonly s: number | null
  readonly e: number | null
  readonly c?: readonly number[] | null
  readonly d?: readonly number[] | null
  toFixed(): string
  toString(): string
}

const NO_DIGITS: readonly number[] = []

const digitsOf = (n: Decimal): readonly number[] => n.c ?? n.d ?? NO_DIGITS

/** -1 or 1 for a finite number, or 0. Any other stands for itself. */
function classOf(n: Decimal): number {
  const digits = digitsOf(n)
  if (digits === NO_DIGITS) return Number(n.s) * Infinity
  return digits[0] ? n.s! : 0
}

function compareDecimals(a: Decimal, b: Decimal): Ordering {
  const side = classOf(a)
  const order = comparePrimitives(side, classOf(b))
  if (order !== 0 || Math.abs(side) !== 1) return order
  const [left, right] = [digitsOf(a), digitsOf(b)]
  let larger = a.e! - b.e!
  for (let i = 0; larger === 0 && (i < left.length || i < right.length); i++) {
    larger = (left[i] ?? 0) - (right[i] ?? 0)
  }
  return sign(larger * side)
}

function hashDecimal(n: Decimal): number {
  const side = classOf(n)
  if (Math.abs(side) !== 1) return hashNumber(side)
  let hash = mix(mix(SEED, side), n.e!)
  const digits = digitsOf(n)
  // Zeros at the end must not count.
  for (let i = 0; i < digits.length; i++) {
    if (digits[i]) hash = mix(mix(hash, i), hashNumber(digits[i]!))
  }
  return hash
}

/** Past this many zeros, a number keeps its exponent. */
const MOST_ZEROS = 100

export const decimals = (library: string): Kind =>
  kind<Decimal>({
    rank: `7 ${library}`,
    leaf: true,
    equals: (a, b) => compareDecimals(a, b) === 0,
    hash: hashDecimal,
    compare: compareDecimals,
    show: ownText,
    numeral: n => (Math.abs(n.e!) <= MOST_ZEROS ? n.toFixed() : n.toString()),
  })

function integers<A>(library: string, bigintOf: (n: A) => bigint): Kind {
  const text = (n: A): string => String(bigintOf(n))
  return standingFor(`7 ${library}`, bigintOf, text, text)
}

/** Words of 26 bits, lowest first. The array may go on past `length`, with anything in it. */
export const BN = /* @__PURE__ */ integers(
  'bn.js',
  ({ negative, words, length }: { negative: number; words: number[]; length: number }) => {
    let n = 0n
    for (let i = length - 1; i >= 0; i--) n = (n << 26n) | BigInt(words[i]!)
    return negative ? -n : n
  },
)

export const LONG = /* @__PURE__ */ integers(
  'long',
  ({ high, low, unsigned }: { high: number; low: number; unsigned: boolean }) =>
    (BigInt(unsigned ? high >>> 0 : high) << 32n) | BigInt(low >>> 0),
)
