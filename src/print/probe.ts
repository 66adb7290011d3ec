/**
 * Finds the field list behind a `toString` or a foreign `Show`. It is called, and stopped as soon as
 * it hands its value, or any secret, to one of our printers. So it never gets a false text to keep.
 */
import { isConcealed } from '../field/data.js'
import type { FieldList } from '../field/FieldList.js'
import type { Printer } from '../typeclass/instances.js'
import { sharedAs } from '../typeclass/shared.js'

export type Listed = readonly [list: FieldList, value: unknown]

interface Probe {
  readonly value: unknown
  found?: Listed
}

const state = /* @__PURE__ */ sharedAs<{ probe?: Probe; readonly stop: Error }>('probe', {
  probe: undefined,
  stop: /* @__PURE__ */ new Error('eqby: this call only looked for secrets. Let this error pass.'),
})

/** `text` is there if it ran to its end, and `found` if a list stopped it. */
export function probe(print: Printer, value: unknown): { text?: string; found?: Listed } {
  const outer = state.probe
  const current: Probe = (state.probe = { value })
  try {
    const text = print(value)
    return current.found ? current : { text }
  } catch {
    return current
  } finally {
    state.probe = outer
  }
}

/** The printer of each list calls this first. */
export function reportToProbe(list: FieldList, value: unknown): void {
  const { probe } = state
  if (!probe || (value !== probe.value && !list.fields.some(isConcealed))) return
  probe.found ??= [list, value]
  throw state.stop
}

/** One probe does not go into another printer of the user's, which would be probed in its turn. */
export function stopProbe(): void {
  if (state.probe) throw state.stop
}
