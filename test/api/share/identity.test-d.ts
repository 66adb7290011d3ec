import { queryOptions } from '@tanstack/react-query'
import * as main from 'eqby'
import { eqBy, type Hash, hashBy, intern, share, structural } from 'eqby/mini'
import { expectTypeOf, test } from 'vitest'

interface Place {
  region: string
  sku: string
}

declare const place: Place

test('intern takes a Hash of objects', <T extends object>() => {
  expectTypeOf(intern(hashBy<Place>(p => p.sku))(place)).toEqualTypeOf<Place>()
  expectTypeOf(intern<Place>(structural())(place)).toEqualTypeOf<Place>()
  expectTypeOf(main.intern(main.derive<Place>(p => p.sku))(place)).toEqualTypeOf<Place>()
  expectTypeOf(intern({} as Hash<T>)).toEqualTypeOf<(value: T) => T>()
  // @ts-expect-error no hash
  intern(eqBy<Place>(p => p.sku))
  // @ts-expect-error a primitive
  intern(main.ignoreCase)
  // @ts-expect-error a primitive
  intern(structural())('tea')
})

test('share gives the type of next, and fits TanStack Query', () => {
  expectTypeOf(share(undefined, [place])).toEqualTypeOf<Place[]>()
  queryOptions({ queryKey: ['places'], queryFn: () => [place], structuralSharing: share })
  queryOptions({ queryKey: ['places'], queryFn: () => [place], structuralSharing: main.share })
})
