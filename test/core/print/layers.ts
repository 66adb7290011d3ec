// Every way to put one instance inside another, for the tests that try each nesting.
import * as eqby from 'eqby'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'

const { CaseClass, caseClass, derive, field, HashMap, HashSet, structural } = eqby
const S = structural()
const same = it => it
const first = it => it[0]
const inner = it => it.inner

/**
 * Each gives the instance around `i`, a value around `it`, and the accessor that leads back in. A secret
 * is not followed through a `Map` or a `Set`, so those have none. Nor has `allFields()`, which leaves
 * out all that a secret's accessor passes through.
 */
export const LAYERS = {
  arrayOf: i => [eqby.arrayOf(i), it => [it], first],
  tupleOf: i => [eqby.tupleOf(S, i), it => [0, it], it => it[1]],
  recordOf: i => [eqby.recordOf(i), it => ({ inner: it }), inner],
  unordered: i => [eqby.unordered(i), it => [it], first],
  keyedBy: i => [eqby.keyedBy(() => 1, i), it => [it], first],
  'keyedBy, by all of the item': i => [eqby.keyedBy(same, i), it => [it], first],
  setOf: i => [eqby.setOf(i), it => new Set([it])],
  mapOf: i => [eqby.mapOf(S, i), it => new Map([[1, it]])],
  'mapOf, as a key': i => [eqby.mapOf(i, S), it => new Map([[it, 1]])],
  nullable: i => [eqby.nullable(i), same, same],
  lazy: i => [eqby.lazy(() => i), same, same],
  reverse: i => [eqby.reverse(i), same, same],
  contramap: i => [eqby.contramap(inner)(i), it => ({ inner: it }), inner],
  optionOf: i => [eqby.optionOf(i), O.some, it => it.value],
  eitherOf: i => [eqby.eitherOf(S, i), E.right, it => it.right],
  'eitherOf, on the left': i => [eqby.eitherOf(i, S), E.left, it => it.left],
  sumOf: i => [
    eqby.sumOf('tag', { a: derive(field(inner, { using: i })) }),
    it => ({ tag: 'a', inner: it }),
    inner,
  ],
  withClassCheck: i => [
    eqby.withClassCheck(derive(field(inner, { using: i }))),
    it => ({ inner: it }),
    inner,
  ],
  'a field that is the value itself': i => [derive(field(same, { using: i })), same, same],
  allFields: i => [derive(eqby.allFields({ using: i })), it => ({ inner: it })],
  props: i => [derive(eqby.props({ inner: { using: i } })), it => ({ inner: it }), inner],
  HashSet: i => [S, it => new HashSet(i, [it])],
  'HashSet, under setOf': i => [eqby.setOf(S), it => new HashSet(i, [it])],
  HashMap: i => [S, it => new HashMap(i, [[it, 1]])],
  'HashMap, under mapOf': i => [eqby.mapOf(S, S), it => new HashMap(i, [[it, 1]])],
  'an override': i => {
    class Holder {
      constructor(public inner) {}
    }
    const overrides = [[Holder, derive(field(inner, { using: i }))]]
    return [structural({ overrides }), it => new Holder(it), inner]
  },
  'a case class': i => {
    class Holder extends CaseClass {
      constructor(public inner) {
        super()
      }
      static {
        caseClass(this, field(inner, { using: i }))
      }
    }
    return [S, it => new Holder(it), inner]
  },
}
