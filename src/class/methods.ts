/** The methods that a case class gets. */
import { runCompare } from '../builder/runCompare.js'
import { runEquals } from '../builder/runEquals.js'
import { runHash } from '../builder/runHash.js'
import { runShow } from '../builder/runShow.js'
import type { Spec } from '../builder/spec.js'
import { EQUAL_3, EQUAL_4, HASH_3, HASH_4, INSPECT } from '../structural/protocol.js'
import { compareGroups, compareKinds, falseForCounterfeit } from './rule.js'

export interface Methods {
  equals(other: unknown): boolean
  hashCode(): number
  compareTo(other: unknown): number
  toString(): string
}

/** These call the methods by name, and so follow a class that defines its own. */
const HOOKS: Readonly<Record<PropertyKey, (this: Methods, other: unknown) => unknown>> = {
  [INSPECT]() {
    return this.toString()
  },
  [EQUAL_3]: effectEquals,
  [EQUAL_4]: effectEquals,
  [HASH_3]: effectHash,
  [HASH_4]: effectHash,
}

function effectEquals(this: Methods, other: unknown): boolean {
  return this.equals(other)
}

function effectHash(this: Methods): number {
  return this.hashCode()
}

export function methodsFor(spec: Spec): Methods {
  const equals = runEquals(spec)
  const hash = runHash(spec)
  const compare = runCompare(spec)
  const show = runShow(spec)
  const where = `${spec.where}: compareTo`
  return {
    ...HOOKS,
    equals(other) {
      try {
        return equals(this, other)
      } catch (error) {
        return falseForCounterfeit(error, this, spec)
      }
    },
    hashCode() {
      return hash(this)
    },
    compareTo(other) {
      return compareGroups(where, this, other) || compare(this, other) || compareKinds(this, other)
    },
    toString() {
      return show(this)
    },
  }
}

/** Adds members to a prototype as a class body would, and keeps those that it has. */
export function install(prototype: object, members: object): void {
  for (const key of Reflect.ownKeys(members)) {
    if (Object.hasOwn(prototype, key)) continue
    const value: unknown = Reflect.get(members, key)
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true })
  }
}
