/** The kinds that `structural(options)` has in place of the usual ones. */
import type { Eq } from 'fp-ts/lib/Eq.js'
import { compareRecords, hashRecord, sameRecords, showRecord } from '../shape/record.js'
import { type Kind, kind, type Rules } from '../structural/Kind.js'
import { kindOf } from '../structural/kindOf.js'
import { RECORD } from '../structural/kinds/containers.js'
import { CLASS_INSTANCE, OPAQUE } from '../structural/kinds/instances.js'
import { compareOf, equalsOf, hashOf } from '../structural/operationsOf.js'
import { rulesBy } from '../structural/rules.js'
import { BOOLEAN, can, CLASS, instancesFor, type Rule } from '../typeclass/check.js'
import type { Comparer, Instance, Untyped } from '../typeclass/instances.js'
import { hasKey, type Props } from '../typeclass/objects.js'
import { refuseOrder } from '../typeclass/primitives.js'
import { showOf } from '../view/runShow.js'

type AnyClass<A = unknown> = { readonly prototype: A; readonly name: string }

/**
 * The options of `structural`. They hold at every depth.
 *
 * @example
 * structural({ overrides: [[User, eqBy<User>(u => u.id)]], ignoreUndefined: true })
 */
export interface StructuralOptions {
  /** Objects of a class, and of its subclasses, go by its instance. The first that fits counts. */
  readonly overrides?: readonly (readonly [Class: AnyClass, instance: Eq<Untyped>])[] | undefined
  /** Enumerable symbol keys count too. */
  readonly symbols?: boolean | undefined
  /** A property that is `undefined` counts as absent. */
  readonly ignoreUndefined?: boolean | undefined
}

export const STRUCTURAL_RULES: Readonly<Record<string, Rule>> = {
  overrides: /* @__PURE__ */ instancesFor('Class', CLASS),
  symbols: BOOLEAN,
  ignoreUndefined: BOOLEAN,
}

function overriding(instance: Instance, position: number): Kind<object> {
  const equals = equalsOf(instance)
  const refuseUnequal: Comparer = (a, b) =>
    equals(a, b) ? 0 : refuseOrder(a, 'has an override with no compare')
  const compare = can(instance, 'compare') ? compareOf(instance) : refuseUnequal
  return kind<object>({
    rank: `7 override ${position}`,
    equals,
    hash: can(instance, 'hash') ? hashOf(instance) : () => 0,
    compare,
    show: showOf(instance),
    instance,
  })
}

const symbolsOf = (value: object): symbol[] =>
  Object.getOwnPropertySymbols(value).filter(key => hasKey(value, key))

/** Gives the properties under `keysOf` names that sort, and that no two keys share. */
function namedBy(keysOf: (value: Props) => PropertyKey[]): Rules['propsOf'] {
  const serials = new Map<PropertyKey, number>()
  function nameOf(key: PropertyKey): string {
    if (typeof key === 'string') return ` ${key}`
    if (!serials.has(key)) serials.set(key, serials.size)
    return `${String(key)} ${serials.get(key)}`
  }
  return value => Object.fromEntries(keysOf(value).map(key => [nameOf(key), value[key]]))
}

export function rulesFor(options: StructuralOptions): Rules {
  const { overrides = [], symbols, ignoreUndefined } = options
  const overridden = overrides.map(([Class, it], i) => [Class, overriding(it, i)] as const)
  function keysOf(value: Props): PropertyKey[] {
    const keys = [...Object.keys(value), ...(symbols ? symbolsOf(value) : [])]
    return ignoreUndefined ? keys.filter(key => value[key] !== undefined) : keys
  }
  const propsOf: Rules['propsOf'] = symbols || ignoreUndefined ? namedBy(keysOf) : it => it
  const show: Kind<Props>['show'] = (value, print) => showRecord(value, print, keysOf(value))
  const instance = kind<Props>({ ...CLASS_INSTANCE, show, keysOf })
  const record = kind<Props>({
    ...RECORD,
    equals: (a, b, pending, rules) => sameRecords(propsOf(a), propsOf(b), pending, rules),
    hash: (value, rules) => hashRecord(propsOf(value), rules),
    compare: (a, b, rules) => compareRecords(propsOf(a), propsOf(b), rules),
    show,
    keysOf,
  })
  return rulesBy(value => {
    for (const [Class, kind] of overridden)
      if (value instanceof (Class as typeof Object)) return kind
    const usual = kindOf(value)
    if (usual === RECORD) return record
    const hasSymbols = usual === OPAQUE && symbols && symbolsOf(value).length > 0
    return usual === CLASS_INSTANCE || hasSymbols ? instance : usual
  }, propsOf)
}
