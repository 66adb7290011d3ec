/**
 * Finds the field list behind a `toString` or a foreign `Show`. A probe calls that printer, and
 * stops it as soon as the printer passes the probed value to one of eqby's lists, or any value to a
 * list that has a secret or masked field. The probe throws to stop it, because a placeholder text
 * returned by the list might end up in the printer's own cache.
 */
import { isSecretOrMasked } from '../../field/data.js'
import { type FieldList, listOfObject } from '../../field/FieldList.js'
import { sharedAs } from '../../internal/shared.js'
import { isOrdinary } from '../../kind/Kind.js'
import { kindOf } from '../../kind/kindOf.js'
import type { Printer } from '../../typeclass/instances.js'
import { hasOurToString, ownText, hasCustomToString } from '../ownText.js'
import type { ShapedValue } from './search.js'

interface Probe {
  readonly value: unknown
  /** The list that stopped the printer, and the value that the list was called with. */
  listed?: ShapedValue<FieldList>
  /** What the printer returned, if it ran to the end. */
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
    // Either the probe stopped the printer, or the printer failed. A failure can be ignored here,
    // because it will happen again when the value is really printed.
  } finally {
    state.probe = outer
  }
  return current
}

/**
 * The printer of each field list calls this first. It throws if a probe is looking for the list.
 */
export function reportToProbe(list: FieldList, value: unknown): void {
  const { probe } = state
  if (!probe || (value !== probe.value && !list.fields.some(isSecretOrMasked))) return
  probe.listed ??= [list, value]
  throw state.stop
}

/**
 * Throws to end the current probe, if there is one. Call it before entering another of the user's
 * printers, which would otherwise start a nested probe.
 */
export function stopProbe(): void {
  if (state.probe) throw state.stop
}

/**
 * Returns the field lists that an object declares: its class's, and the one behind its `toString`.
 */
export function listsOf(object: object): ShapedValue<FieldList>[] {
  const list = listOfObject(object)
  const needsProbe =
    hasCustomToString(object) && !hasOurToString(object) && isOrdinary(kindOf(object))
  const listed = needsProbe && probe(ownText, object).listed
  const lists: ShapedValue<FieldList>[] = list ? [[list, object]] : []
  return listed ? [...lists, listed] : lists
}
