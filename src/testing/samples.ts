import type * as FastCheck from 'fast-check'
import { loadFastCheck } from './fastCheck.cjs'
import { check } from '../core/internal/check.js'
import { isObject } from '../core/internal/objects.js'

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
 * import type { Samples } from 'eqby/testing'
 * import * as fc from 'fast-check'
 *
 * const listed: Samples<number> = [0, -0, NaN]
 * const generated: Samples<number> = fc.double()
 */
export type Samples<A> = readonly A[] | Arbitrary<A>

export interface Sample {
  readonly value: unknown
  /** Identifies the draw. Twins are two samples made from the same random numbers, and share an origin. */
  readonly origin?: number
  readonly shrink?: () => Iterable<Sample>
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
 * Each round draws one pool. Large pools find faults that involve several values, and many small ones
 * find a rare value such as NaN. A bias makes fast-check favour small and extreme values, which are
 * more often equal.
 */
const ROUNDS: readonly (readonly [draws: number, bias?: number])[] = [
  [60, 2],
  [60, 2],
  [60, 5],
  [60],
  ...Array.from({ length: 200 }, () => [6, 2] as const),
]

/**
 * Draws one pool. Every third value is generated twice from the same random numbers, to get an equal
 * pair.
 */
function draw(
  from: Arbitrary<unknown>,
  count: number,
  bias: number | undefined,
  round: number,
): Sample[] {
  const fc = loadFastCheck() as typeof FastCheck
  let drawn = 0
  class Twins extends fc.Arbitrary<Sample[]> {
    generate(random: FastCheck.Random): FastCheck.Value<Sample[]> {
      const origin = drawn++
      const sources = origin % 3 === 0 ? [random.clone(), random] : [random]
      const samples = sources.map(it => sampleOf(from, from.generate(it as never, bias), origin))
      return new fc.Value(samples, undefined)
    }
    canShrinkWithoutContext(value: unknown): value is Sample[] {
      return Array.isArray(value)
    }
    shrink(): FastCheck.Stream<FastCheck.Value<Sample[]>> {
      return fc.Stream.nil()
    }
  }
  return fc.sample(new Twins(), { seed: round, numRuns: count, examples: [], path: '' }).flat()
}

/** Every triple of a pool is tried, so a long array is cut into pools of this size. */
const POOL_SIZE = 200

/**
 * Returns the pools: groups of values to test against each other. The same samples always produce the
 * same pools.
 */
export function poolsOf(where: string, samples: Samples<unknown>): Sample[][] {
  check(where, 'the samples', samples, [
    'an array or a fast-check arbitrary',
    it => Array.isArray(it) || (isObject(it) && 'generate' in it && 'shrink' in it),
  ])
  if (!('generate' in samples)) {
    return Array.from({ length: Math.ceil(samples.length / POOL_SIZE) }, (_, i) =>
      samples.slice(i * POOL_SIZE, (i + 1) * POOL_SIZE).map(value => ({ value })),
    )
  }
  return ROUNDS.map(([draws, bias], round) => draw(samples, draws, bias, round))
}
