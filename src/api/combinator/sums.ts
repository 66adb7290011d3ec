import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { check, OBJECT, STRING } from '../../core/internal/check.js'
import { isObject, type Props } from '../../core/internal/objects.js'
import { showString } from '../../core/internal/text.js'
import { refuseKind } from '../../core/internal/wrongKind.js'
import { type Inner, withShape } from '../../core/shape/Shape.js'
import type { AnyInstance, Having, Instance, ValueOf } from '../../core/typeclass/instances.js'
import { caseFor, choice, type Variant } from './choice.js'

/**
 * A case as its combinator lists it. `name` is its tag as a string, and `what` describes its
 * instance in an error.
 */
type ListedCase = Inner & { readonly name: string; readonly what?: string }

function byTag(where: string, key: string, listed: readonly ListedCase[]): never {
  const cases = new Map(
    listed.map(({ name, what, ...inner }, i) => [
      name,
      caseFor(where, [i], { ...inner, tag: [key, name] }, what),
    ]),
  )
  function caseOf(value: unknown): Variant {
    const tag = isObject(value) ? (value as Props)[key] : undefined
    const found = cases.get(String(tag))
    if (found) return found
    if (value == null) refuseKind(where, `an object with a "${key}"`, value)
    // The tag is not quoted, as the value may be a secret.
    const known = [...cases.keys()].join(', ')
    throw new TypeError(`${where}: a value's "${key}" is none of: ${known}.`)
  }
  return choice(
    listed.map(it => it.item),
    caseOf,
    'sum',
    { key, cases },
  )
}

/** The instance for the content of `none`, which has no fields. */
const NOTHING = /* @__PURE__ */ withShape(
  { equals: () => true, hash: () => 0, compare: () => 0, show: () => '' },
  { type: 'fields', where: 'optionOf', options: {}, declared: [], fields: [] },
)

/**
 * fp-ts's `Option`. As in fp-ts, `none` sorts first.
 *
 * @example
 * import { ignoreCase, optionOf } from 'eqby'
 * import * as O from 'fp-ts/lib/Option.js'
 *
 * optionOf(ignoreCase).equals(O.some('a'), O.some('A')) // => true
 */
/* @__NO_SIDE_EFFECTS__ */
export function optionOf<I extends AnyInstance>(item: I): Having<keyof I, Option<ValueOf<I>>> {
  return byTag('optionOf', '_tag', [
    { name: 'None', item: NOTHING, label: () => 'none' },
    { name: 'Some', item, at: 'value', label: text => `some(${text})` },
  ])
}

/**
 * fp-ts's `Either`. A `left` sorts before a `right`.
 *
 * @example
 * import { eitherOf, ignoreCase, structural } from 'eqby'
 * import * as E from 'fp-ts/lib/Either.js'
 *
 * eitherOf(ignoreCase, structural<number>()).show(E.right(1)) // => 'right(1)'
 */
/* @__NO_SIDE_EFFECTS__ */
export function eitherOf<L extends AnyInstance, R extends AnyInstance>(
  left: L,
  right: R,
): Having<keyof L & keyof R, Either<ValueOf<L>, ValueOf<R>>> {
  return byTag('eitherOf', '_tag', [
    {
      name: 'Left',
      item: left,
      at: 'left',
      label: text => `left(${text})`,
      what: 'the left instance',
    },
    {
      name: 'Right',
      item: right,
      at: 'right',
      label: text => `right(${text})`,
      what: 'the right instance',
    },
  ])
}

/**
 * The members of the union `A` that have this tag. The tag is added to a type that does not declare
 * it.
 */
type Member<A, Key extends string, Tag> = 0 extends 1 & A
  ? Readonly<Record<Key, Tag>>
  : A extends Readonly<Record<Key, infer Own extends string | number | boolean>>
    ? `${Tag & (string | number)}` extends `${Own}`
      ? A
      : never
    : A & Readonly<Record<Key, Tag>>

type Members<Key extends string, Cases> = {
  [Tag in keyof Cases]: Member<ValueOf<Cases[Tag]>, Key, Tag>
}

/** Rejects an instance that is listed under another member's tag. */
type Tagged<Key extends string, Cases> = {
  [Tag in keyof Cases]: [Members<Key, Cases>[Tag]] extends [never]
    ? Eq<Readonly<Record<Key, Tag>>>
    : unknown
}

/**
 * A tagged union, with an instance for each tag. Members sort in the order listed. The result
 * covers only the listed members, so using it for a union that has another member does not compile.
 *
 * @example
 * import { derive, type Derived, sumOf } from 'eqby'
 *
 * type Circle = { _tag: 'Circle'; radius: number }
 * type Square = { _tag: 'Square'; side: number }
 * const shape: Derived<Circle | Square> = sumOf('_tag', {
 *   Circle: derive<Circle>(c => c.radius),
 *   Square: derive<Square>(s => s.side),
 * })
 * shape.show({ _tag: 'Square', side: 2 }) // => 'Square(side = 2)'
 */
/* @__NO_SIDE_EFFECTS__ */
export function sumOf<Key extends string, Cases extends Readonly<Record<string, AnyInstance>>>(
  key: Key,
  cases: Cases & NoInfer<Tagged<Key, Cases>>,
): Having<keyof Cases[keyof Cases], Members<Key, Cases>[keyof Cases]> {
  check('sumOf', 'the name of the tag', key, STRING)
  check('sumOf', 'the cases', cases, OBJECT)
  const listed = Object.entries<Instance>(cases).map(([name, item]): ListedCase => ({
    name,
    item,
    // A member that prints without a name gets its tag as one, or it would look like the others.
    label: text => (/^\{.*\}$/.test(text) ? `${showString(name)}(${text.slice(1, -1)})` : text),
    what: `case "${name}"`,
  }))
  if (listed.length === 0) throw new TypeError('sumOf: no cases were given.')
  return byTag('sumOf', key, listed)
}
