/** The steps of a path into two values, and how `diff` writes them. */
import type { Get } from '../../core/field/data.js'
import { isIdentifier } from '../../core/internal/text.js'
import { showOf } from '../../core/print/list.js'
import { show } from '../../core/print/show.js'
import { WITHHELD } from '../../core/print/withheld.js'
import type { Instance } from '../../core/typeclass/instances.js'
import { printBriefly } from '../../core/walk/printing.js'
import { truncate } from '../text/truncate.js'

export type Step =
  | { readonly type: 'index'; readonly index: number }
  | { readonly type: 'field'; readonly name: string }
  | PropertyStep
  | MapValueStep
  | MapKeyStep
  | KeyedItemStep

export interface PropertyStep {
  readonly type: 'property'
  readonly key: PropertyKey
}

/** A step to the value under a key of a map. */
export interface MapValueStep {
  readonly type: 'map value'
  readonly key: unknown
  readonly using: Instance | undefined
  /**
   * Whether some key of either map is cyclic or too deep. If so, the key's text may be very long,
   * and is truncated.
   */
  readonly isLinked: boolean
}

/**
 * A step into a key of a map. It occurs only if some key is cyclic or too deep, because the keys
 * are then paired up by similarity, and may themselves differ.
 */
export interface MapKeyStep {
  readonly type: 'map key'
  /** The key's position among the entries that are matched in the other map. */
  readonly pairIndex: number
  /** The key's position in the first map. */
  readonly index: number
}

/** A step to an item of `keyedBy`. */
export interface KeyedItemStep {
  readonly type: 'keyed item'
  readonly key: unknown
  readonly keyOf: Get
  /** The item that the key was read from. `using` is the instance that compares the items. */
  readonly item: unknown
  readonly using: Instance
  readonly isSecret: () => boolean
}

const withName = (path: string, name: string): string => (path === '' ? name : `${path}.${name}`)

/** Returns the text of a path with one more step. */
export function appendStep(path: string, step: Step): string {
  switch (step.type) {
    case 'index':
      return `${path}[${step.index}]`
    case 'field':
      return withName(path, step.name)
    case 'property': {
      // A field's name may itself be a path, such as `home.city`. Quote a data key so that it is
      // not mistaken for one.
      const name = String(step.key)
      return isIdentifier(name) ? withName(path, name) : `${path}[${JSON.stringify(name)}]`
    }
    case 'map value': {
      const print = showOf(step.using)
      return `${path}[${step.isLinked ? truncate(printBriefly(print, step.key)) : print(step.key)}]`
    }
    case 'map key':
      return `${path}[key ${step.pairIndex}]`
    case 'keyed item':
      return `${path}[${step.isSecret() ? WITHHELD : show(step.key)}]`
  }
}
