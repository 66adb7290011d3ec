// One node type for each way in which a value can lead back into eqby.
import {
  buildCompareTo,
  buildHashCode,
  buildToString,
  caseClass,
  CaseClass,
  derive,
  field,
  isEqual,
  lazy,
  nullable,
} from 'eqby'
import { nest } from '../../support/values.js'

export const chain = (levels, end: unknown = 0) => nest(levels, v => [v], end)

/** It runs the given function as its `hashCode`. */
export class Hashed {
  constructor(public hashCode) {}
  equals() {
    return true
  }
}

export class Declared extends CaseClass {
  constructor(
    public next?,
    public label = 0,
  ) {
    super()
  }
  static {
    caseClass(
      this,
      n => n.label,
      n => n.next,
    )
  }
}

export class Undeclared extends CaseClass {}

export class OneLine {
  constructor(
    public next?,
    public label = 0,
  ) {}
  equals(o) {
    return isEqual(
      this,
      o,
      n => n.label,
      n => n.next,
    )
  }
  hashCode() {
    return buildHashCode(
      this,
      n => n.label,
      n => n.next,
    )
  }
  compareTo(o) {
    return buildCompareTo(
      this,
      o,
      n => n.label,
      n => n.next,
    )
  }
  toString() {
    return buildToString(
      this,
      n => n.label,
      n => n.next,
    )
  }
}

export class WithOptions extends OneLine {
  equals(o) {
    return isEqual(
      this,
      o,
      field(n => n.next, { rank: 1 }),
    )
  }
  compareTo(o) {
    return buildCompareTo(
      this,
      o,
      field(n => n.next, { desc: true }),
    )
  }
}

export const recursive = through => {
  const node = derive(
    n => n.label,
    field(n => n.next, { using: nullable(through(lazy(() => node))) }),
  )
  return node
}

/** An instance that eqby did not make, and that calls back into one that it did. */
const foreign = inner => ({
  equals: (a, b) => inner().equals(a, b),
  hash: a => inner().hash(a),
  compare: (a, b) => inner().compare(a, b),
  show: a => inner().show(a),
})
export const viaForeign = derive(
  n => n.label,
  field(n => n.next, { using: nullable(foreign(() => viaForeign)) }),
)
