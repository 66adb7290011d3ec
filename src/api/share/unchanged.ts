/**
 * Decides whether `share` may reuse an old object as a whole, for objects that it cannot reuse in
 * part. This runs inside the equality walk, so it is safe on cycles and at any depth.
 */
import { privatesOf } from '../class/privateState.js'
import { STRUCTURAL } from '../../core/equality/structural.js'
import { hasOnlyItems, visibleKeysOf } from '../../core/identity/visible.js'
import { hasKey, isObject, type Props, sameClass } from '../../core/internal/objects.js'
import { keyedByOf } from '../../core/internal/protocol.js'
import { KEYED_BY } from '../../core/internal/shared.js'
import { propsOfError } from '../../core/kind/builtIns.js'
import { type Kind, RECORD, HAS_EQUALS } from '../../core/kind/Kind.js'
import { contentOf, kindOf } from '../../core/kind/kindOf.js'
import type { Walk } from '../../core/typeclass/instances.js'
import { countSteps } from '../../core/walk/context.js'
import { walkEquals } from '../../core/walk/equality.js'

type List = readonly unknown[]

/** Whether an object has `#private` fields whose content its kind does not reveal. */
export function hasHiddenState(value: object, kind: Kind): boolean {
  const prototype = Reflect.getPrototypeOf(value)!
  if (kind === RECORD || privatesOf(prototype) !== 'fields') return false
  // eqby can read everything that a `URL` or a `HashSet` holds, but not what a subclass may have
  // added.
  return kind.keyOf || kind.contentOf
    ? !Object.hasOwn(prototype, Symbol.toStringTag)
    : !Object.hasOwn(Reflect.getPrototypeOf(prototype) ?? {}, KEYED_BY)
}

/** This includes the values of libraries such as Luxon, whose properties hold caches. */
const hasOwnEquals = (value: object, kind: Kind): boolean =>
  kind === HAS_EQUALS || (kind.keyOf !== undefined && typeof (value as Props).equals === 'function')

export const isUnchanged = (a: unknown, b: unknown, walk?: Walk): boolean =>
  Object.is(a, b) ||
  (isObject(a) && isObject(b) && walkEquals(sameObjects, isUnchanged, a, b, walk))

function sameObjects(a: object, b: object, walk: Walk | undefined): boolean {
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return false
  if (hasOwnEquals(a, kind)) return STRUCTURAL.equals(a, b, walk)
  if (!sameClass(a, b) || hasHiddenState(a, kind)) return false
  // Listing the keys of a large buffer would take far more memory than the buffer itself.
  if (ArrayBuffer.isView(a)) return STRUCTURAL.equals(a, b, walk)
  if (Array.isArray(a) && hasOnlyItems(a) && hasOnlyItems(b as List))
    return sameItems(a, b as List, walk)
  return sameContent(a, b, walk, kind) && sameProperties(a, b, walk)
}

/** Compares what an object holds apart from its enumerable properties. */
function sameContent(a: object, b: object, walk: Walk | undefined, kind: Kind): boolean {
  const { name } = kind
  if (name === 'record' || name === 'instance') return true
  if (name === 'array') return (a as List).length === (b as List).length
  if (name === 'set' || name === 'map') {
    const sameKeying = keyedByOf(a)?.instance === keyedByOf(b)?.instance
    return sameKeying && sameItems(membersOf(a, kind), membersOf(b, kind), walk)
  }
  if (name === 'error')
    return sameProperties(propsOfError(a as Error), propsOfError(b as Error), walk)
  if (kind.contentOf) return sameProperties(contentOf(a), contentOf(b), walk)
  return STRUCTURAL.equals(a, b, walk)
}

/** Returns the members in iteration order. For a map, each key is followed by its value. */
function membersOf(collection: object, { name }: Kind): List {
  const members = [...(collection as Iterable<unknown>)]
  return name === 'map' ? members.flat() : members
}

function sameItems(a: List, b: List, walk: Walk | undefined): boolean {
  countSteps(a.length)
  return a.length === b.length && a.every((item, i) => isUnchanged(item, b[i], walk))
}

function sameProperties(a: object, b: object, walk: Walk | undefined): boolean {
  const keys = visibleKeysOf(a)
  const others = visibleKeysOf(b)
  countSteps(keys.length)
  return (
    keys.length === others.length &&
    keys.every(
      (key, i) =>
        (key === others[i] || hasKey(b, key)) &&
        isUnchanged((a as Props)[key], (b as Props)[key], walk),
    )
  )
}
