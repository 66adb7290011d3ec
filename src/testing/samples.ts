import { check } from '../typeclass/check.js'
import { finish, mix, SEED } from '../typeclass/mix.js'
import { isObject } from '../typeclass/objects.js'

interface Generated<A> {
  readonly value: A
  readonly context: unknown
}

/** The part of a fast-check arbitrary that is used here, so that fast-check need not be installed. */
export interface Arbitrary<A> {
  generate(random: never, bias: number | undefined): Generated<A>
  shrink(value: never, context: unknown): Iterable<unknown>
}

/**
 * Values to test with: an array, or a fast-check arbitrary.
 *
 * @example
 * const samples: Samples<number> = fc.double()
 */
export type Samples<A> = readonly A[] | Arbitrary<A>

export interface Sample {
  readonly value: unknown
  /** Twins, made from the same random numbers, have the same origin. */
  readonly origin?: number
  readonly shrink?: () => Iterable<Sample>
}

/** A seeded source with the methods of fast-check's `Random`, which arbitraries draw from. */
class Random {
  constructor(private count: number) {}

  clone(): Random {
    return new Random(this.count)
  }

  next(bits: number): number {
    return finish(mix(SEED, this.count++)) >>> (32 - bits)
  }

  nextBoolean(): boolean {
    return this.next(1) === 1
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53
  }

  nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    return Number(this.nextBigInt(BigInt(min), BigInt(max)))
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    const range = max - min + 1n
    let drawn = BigInt(this.next(32))
    for (let left = range; left > 0n; left >>= 32n) drawn = (drawn << 32n) | BigInt(this.next(32))
    return min + (drawn % range)
  }

  getState(): number[] {
    return [this.count]
  }
}

function sampleOf(from: Arbitrary<unknown>, made: Generated<unknown>, origin: number): Sample {
  const { value, context } = made
  function* shrink(): Iterable<Sample> {
    for (const smaller of from.shrink(value as never, context)) {
      yield sampleOf(from, smaller as Generated<unknown>, origin)
    }
  }
  return { value, origin, shrink }
}

/**
 * Large pools find faults among several values, and many small ones find a rare value such as NaN.
 * A bias makes fast-check favour small and extreme values, which are more often equal.
 */
const ROUNDS: readonly (readonly [draws: number, bias?: number])[] = [
  [60, 2],
  [60, 2],
  [60, 5],
  [60],
  ...Array.from({ length: 200 }, () => [6, 2] as const),
]

/** Every triple of a pool is tried, so a long array is cut into pools of this size. */
const POOL = 200

/** Groups of values to try against each other. The same samples always give the same pools. */
export function poolsOf(where: string, samples: Samples<unknown>): Sample[][] {
  check(where, 'the samples', samples, [
    'an array or a fast-check arbitrary',
    it => Array.isArray(it) || (isObject(it) && 'generate' in it && 'shrink' in it),
  ])
  if (!('generate' in samples)) {
    return Array.from({ length: Math.ceil(samples.length / POOL) }, (_, i) =>
      samples.slice(i * POOL, (i + 1) * POOL).map(value => ({ value })),
    )
  }
  // A third of the draws are made again, as twins.
  return ROUNDS.map(([draws, bias], round) =>
    Array.from({ length: (draws * 4) / 3 }, (_, i) => {
      const origin = round * 60 + (i % draws)
      return sampleOf(samples, samples.generate(new Random(origin << 17) as never, bias), origin)
    }),
  )
}
