// A real program has many types. Shared code that has seen only one is misleadingly fast.
import { Equivalence } from 'effect'
import * as eqby from 'eqby'
import { fromCodec } from 'eqby/io-ts'
import { deepEqual } from 'fast-equals'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as t from 'io-ts'
import * as IoEq from 'io-ts/lib/Eq.js'

const defineType = n =>
  new Function(
    'eqby',
    `const { CaseClass, caseClass, isEqual, buildHashCode } = eqby
    const make = i => ({ a${n}: i, b${n}: 's' + i, c${n}: i / 3, d${n}: i % 2 === 0, e${n}: [i], f${n}: { ['k${n}']: i } })
    const fields = [x => x.a${n}, x => x.b${n}, x => x.c${n}, x => x.d${n}]
    class Case extends CaseClass {
      constructor(i) { super(); Object.assign(this, make(i)) }
      static { caseClass(this, ...fields) }
    }
    class Manual {
      constructor(i) { Object.assign(this, make(i)) }
      equals(o) { return isEqual(this, o, x => x.a${n}, x => x.b${n}, x => x.c${n}, x => x.d${n}) }
      hashCode() { return buildHashCode(this, x => x.a${n}, x => x.b${n}) }
    }
    return { make, fields, Case, Manual, deep: [x => x.e${n}, x => x.f${n}] }`,
  )(eqby)

export function warm() {
  let sum = 0
  for (let n = 0; n < 20; n++) {
    const { make, fields, Case, Manual, deep } = defineType(n)
    const struct = each => Object.fromEntries([...'abcd'].map(key => [key + n, each]))
    eqby.configure({ jit: false })
    const plain = eqby.derive(...fields)
    eqby.configure({ jit: true })
    const ours = [plain, eqby.derive(...fields, ...deep), eqby.structural()]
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
      for (const Class of [Case, Manual]) {
        sum += new Class(i).equals(new Class(i - (i % 2))) + (new Class(i).hashCode() & 1)
      }
      set.add(b)
    }
  }
  return sum
}
