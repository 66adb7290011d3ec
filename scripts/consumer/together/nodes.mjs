// Each function defines a new, cold kind of node with one copy of eqby. A node has a label and two
// links: `next` holds a node directly, and `more` holds nodes inside an array of records.

const fill = (node, label, next, more) => Object.assign(node, { label, next, more })

const FIELDS = [n => n.label, n => n.next, n => n.more]

const kindOfClass = (Class, traits) => ({
  make: (...parts) => fill(new Class(), ...parts),
  instance: {
    equals: (a, b) => a.equals(b),
    hash: a => a.hashCode(),
    compare: (a, b) => a.compareTo(b),
    show: String,
  },
  ...traits,
})

function declared({ CaseClass, caseClass }, _other, fields = FIELDS) {
  class Declared extends CaseClass {}
  caseClass(Declared, ...fields)
  return kindOfClass(Declared)
}

const undeclared = ({ CaseClass }) => kindOfClass(class Undeclared extends CaseClass {})

/** The parent is from `other`, and has one of the links. */
function subclass(one, other) {
  class Parent extends other.CaseClass {}
  other.caseClass(Parent, ...FIELDS.slice(0, 2))
  class Child extends Parent {}
  one.caseClass(Child, ...FIELDS.slice(2))
  return kindOfClass(Child)
}

function overrides(
  { buildCompareTo, buildHashCode, buildToString, isEqual },
  _other,
  fields = FIELDS,
) {
  class Overriding {
    equals(other) {
      return isEqual(this, other, ...fields)
    }
    hashCode() {
      return buildHashCode(this, ...fields)
    }
    compareTo(other) {
      return buildCompareTo(this, other, ...fields)
    }
    toString() {
      return buildToString(this, ...fields)
    }
  }
  return kindOfClass(Overriding, { usesStack: true })
}

/** Plain objects, under an instance whose fields have bare accessors. */
export const plain = ({ derive }) => ({
  make: (...parts) => fill({}, ...parts),
  instance: derive(...FIELDS),
})

export const CLASSES = { declared, undeclared, subclass, overrides }

/** A class from `one`, whose links lead to plain objects and name an instance from `other` for them. */
export function classUsingInstance(define, one, other) {
  const inner = plain(other)
  const holder = other.derive(other.field(it => it.node, { using: inner.instance }))
  const fields = [
    n => n.label,
    one.field(n => n.next, { using: inner.instance, nulls: 'last' }),
    one.field(n => n.more, { using: one.arrayOf(holder) }),
  ]
  return [define(one, other, fields), inner]
}

/** Two kinds of plain objects, whose instances name each other through the combinators of both copies. */
export function linkedInstances(one, other) {
  function kind(own, foreign, partner) {
    const link = foreign.lazy(() => partner().instance)
    const holder = foreign.derive(own.field(it => it.node, { using: link }))
    const instance = own.derive(
      n => n.label,
      foreign.field(n => n.next, { using: own.nullable(link) }),
      own.field(n => n.more, { using: own.arrayOf(holder) }),
    )
    return { ...plain(own), instance }
  }
  const outer = kind(one, other, () => inner)
  const inner = kind(other, one, () => outer)
  return [outer, inner]
}
