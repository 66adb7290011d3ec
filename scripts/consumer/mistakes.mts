// Each of these lines must fail to compile, with the words of its comment in the error's first line.
// After `next:`, they may be in its second.
import { derive, desc, eqBy, field, hashBy, HashSet, ignoreCase, ordBy, props } from 'eqby'
import * as mini from 'eqby/mini'
import { Value, type ValueClass } from 'eqby/schema'
import * as S from 'fp-ts/lib/string.js'

type E = { first: string; home: { city: string } }

derive<E>(field(e => e.first, { using: S.Ord })) // a hash is missing: give a using that has one
ordBy<E>(desc(e => e.home)) // an order is missing: give a using that has compare
ordBy<E>(e => e.home) // give an accessor that returns a value with an order
eqBy<E>('first') // give an accessor, such as e => e.name
new HashSet(eqBy<E>(e => e.first)) // a hash is needed: use hashBy

derive(props<E>({ first: true })) // next: Property 'home' is missing
derive<E>(props({ first: true })) // next: Property 'home' is missing
derive(props<E>({ first: true, home: { using: ignoreCase } })) // "home"
derive<E>(props({ first: true, home: { using: ignoreCase } })) // "home"
derive<E>(props({ first: true, home: true, hmoe: true })) // 'hmoe' does not exist
derive(props<E>({ first: true, home: ignoreCase })) // "home"

declare const eq: import('fp-ts/lib/Eq.js').Eq<E>

ordBy<E>(eq) // next: Property 'compare' is missing
ordBy<E>(e => e.first, eq) // next: Property 'compare' is missing
hashBy<E>(eq) // next: Property 'hash' is missing
derive(eq) // next: Property 'hash' is missing

mini.ordBy<E>(eq) // next: Property 'compare' is missing
mini.hashBy(eq) // next: Property 'hash' is missing
mini.ordBy<E>(e => e.home) // give an accessor that returns a value with an order
mini.eqBy(mini.props<E>({ first: true })) // next: Property 'home' is missing
mini.eqBy(mini.props<E>({ first: true, home: mini.ignoreCase })) // "home"

declare const schema: ValueClass<E, string>
Value(schema, { fields: { home: { using: ignoreCase } } }) // "home"
schema.of('').with({ first: '' }) // the schema's output must fit its input
