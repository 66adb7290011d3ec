// A real program has many types. Shared code that has seen only one is misleadingly fast.
import { Equivalence } from 'effect'
import * as eqby from 'eqby'
import { fromCodec } from 'eqby/io-ts'
import { deepEqual } from 'fast-equals'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as Show from 'fp-ts/lib/Show.js'
import * as t from 'io-ts'
import * as IoEq from 'io-ts/lib/Eq.js'

const defineType = n =>
  new Function(
    'eqby',
    `const { CaseClass, caseClass, isEqual, buildHashCode, buildCompareTo, field } = eqby
    const make = i => ({ a${n}: i, b${n}: 's' + i, c${n}: i / 3, d${n}: i % 2 === 0, e${n}: [i], f${n}: { ['k${n}']: i }, g${n}: new Date(i) })
    const fields = [x => x.a${n}, x => x.b${n}, x => x.c${n}, x => x.d${n}]
    class Case extends CaseClass {
      constructor(i) { super(); Object.assign(this, make(i)) }
      static { caseClass(this, ...fields) }
    }
    class Manual {
      constructor(i) { Object.assign(this, make(i)) }
      equals(o) { return isEqual(this, o, x => x.a${n}, x => x.b${n}, x => x.c${n}, x => x.d${n}) }
      hashCode() { return buildHashCode(this, x => x.a${n}, x => x.b${n}) }
      compareTo(o) { return buildCompareTo(this, o, x => x.a${n}, field(x => x.b${n}, { desc: true })) }
    }
    class Undeclared extends CaseClass {
      constructor(i) { super(); Object.assign(this, make(i)) }
    }
    return { make, fields, Case, Manual, Undeclared, deep: [x => x.e${n}, x => x.f${n}, x => x.g${n}] }`,
  )(eqby)

export function warm() {
  let sum = 0
  for (let n = 0; n < 20; n++) {
    const { make, fields, Case, Manual, Undeclared, deep } = defineType(n)
    const struct = each => Object.fromEntries([...'abcd'].map(key => [key + n, each]))
    eqby.configure({ jit: false })
    const plain = eqby.derive(...fields)
    eqby.configure({ jit: true })
    const [items, inner] = [eqby.arrayOf(eqby.structural()), eqby.nullable(eqby.structural())]
    const listed = eqby.derive(
      eqby.field(deep[0], { using: items }),
      eqby.field(deep[1], { using: inner }),
    )
    const ours = [
      plain,
      eqby.derive(...fields, ...deep),
      eqby.structural(),
      listed,
      eqby.derive(eqby.allFields()),
    ]
    const shows = [ours[1], Show.struct(struct({ show: String }))]
    const all = [
      ...ours.map(instance => instance.equals),
      fromCodec(t.type(struct(t.unknown))).equals,
      Eq.struct(struct(Eq.eqStrict)).equals,
      IoEq.struct(struct(Eq.eqStrict)).equals,
      Equivalence.Struct(struct(Equivalence.strictEqual())),
      deepEqual,
    ]
    const set = new eqby.HashSet(ours[1])
    for (let i = 0; i < 3000; i++) {
      const [a, b] = [make(i), make(i - (i % 2))]
      for (const equals of all) sum += equals(a, b)
      for (const { hash, compare } of ours) sum += (hash(a) & 1) + compare(a, b)
      for (const Class of [Case, Manual, Undeclared]) {
        sum += new Class(i).equals(new Class(i - (i % 2))) + (new Class(i).hashCode() & 1)
        sum += new Class(i).compareTo(new Class(i - (i % 2)))
      }
      for (const { show } of shows) sum += show(a).length
      set.add(b)
    }
    // Enough calls for each operation to be compiled.
    const [a, b] = [make(1), make(1)]
    const objects = [Case, Undeclared].map(Class => [new Class(1), new Class(1)])
    for (let i = 0; i < 12_000; i++) {
      for (const { equals, hash, compare } of ours.slice(1))
        sum += equals(a, b) + (hash(a) & 1) + compare(a, b)
      for (const [x, y] of objects) sum += x.equals(y) + (x.hashCode() & 1) + x.compareTo(y)
    }
  }
  return sum
}
