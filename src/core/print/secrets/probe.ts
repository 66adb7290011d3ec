/**
 * To probe a `toString` or a foreign `Show` is to call it, and to stop it as soon as it hands its
 * value, or any secret, to one of our printers. That shows which field list lies behind it. It is
 * stopped by an error, so that it never gets a false text to keep.
 */
import { isSecretOrMasked } from '../../field/data.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { sharedAs } from '../../internal/shared.js'
import { isOrdinary } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { hasOurToString, ownText, printsItself } from '../ownText.js'
import type { Shaped } from './search.js'

interface Probe {
  readonly value: unknown
  /** The list that stopped it, and the value which that list was given. */
  listed?: Shaped<FieldList>
  /** What it gave, if it ran to its end. */
  text?: string
}

const state = /* @__PURE__ */ sharedAs<{ probe?: Probe; readonly stop: Error }>('probe', {
  probe: undefined,
  stop: /* @__PURE__ */ new Error('eqby: this call only looked for secrets. Let this error pass.'),
})

export function probe(print: Printer, value: unknown): Probe {
  const outer = state.probe
  const current: Probe = (state.probe = { value })
  try {
    const text = print(value)
    if (!current.listed) current.text = text
  } catch {
    // An error of its own is met again if it is printed.
  } finally {
    state.probe = outer
  }
  return current
}

/** The printer of each list calls this first. */
export function reportToProbe(list: FieldList, value: unknown): void {
  const { probe } = state
  if (!probe || (value !== probe.value && !list.fields.some(isSecretOrMasked))) return
  probe.listed ??= [list, value]
  throw state.stop
}

/** One probe does not go into another printer of the user's, which would be probed in its turn. */
export function stopProbe(): void {
  if (state.probe) throw state.stop
}

/** The lists that an object brings along: that of its class, and that behind its `toString`. */
export function listsOf(object: object): Shaped<FieldList>[] {
  const list = listOfObject(object)
  const asks = printsItself(object) && !hasOurToString(object) && isOrdinary(kindOf(object))
  const listed = asks && probe(ownText, object).listed
  const lists: Shaped<FieldList>[] = list ? [[list, object]] : []
  return listed ? [...lists, listed] : lists
}
