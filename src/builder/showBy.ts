import type { Show } from 'fp-ts/lib/Show.js'
import type { ShowField } from '../field/data.js'
import { own } from '../structural/own.js'
import type { Untyped } from '../typeclass/instances.js'
import { runShow } from './runShow.js'
import { type Arguments, parse } from './spec.js'

/**
 * An fp-ts `Show` that prints the listed fields under their names.
 *
 * @example
 * showBy<Employee>({ name: 'Employee' }, e => e.first).show(ada) // Employee(first = Ada)
 */
export function showBy<A = Untyped>(...fields: Arguments<ShowField<A>>): Show<A> {
  const spec = parse('showBy', fields, [])
  return own({ show: runShow(spec) }, spec)
}
