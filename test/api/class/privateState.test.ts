import { caseClass, CaseClass, copy, isEqual } from 'eqby'
import fc from 'fast-check'
import { runInThisContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { BUILDS } from '../../../scripts/builds.js'
import { runs } from '../../support/runs.js'

/** Each has a quote, a slash or a `#` that is easy to misread. */
const STATEMENTS = [
  "f(`can't use ${a}`)",
  'f(`${`${{ a: "}" }.a}"`} // ${a}`)',
  'f(`\\` \\${ $`, `\n#fff ${a} a.#fff \n`)',
  "f('#fff', 'a.#fff', \"'\", '\\'', 'a\\\nb')",
  'f(/"/g, /[/\']/, /\\/`/, /[/*]/, /#fff a.#fff /, /\\${/)',
  'if (f(a)) /`/.test(a)',
  'for await (a of /`/.f) /`/.test(a)',
  '{} /`/.test(a)',
  'f(typeof /`/, () => /`/, .../`/.f, `${/`/}`)',
  'return /`/',
  'f(a / 2)',
  'f(a++ / 2)',
  'f(a.return / 2)',
  'f(a.if(1) / 2)',
  'f(a[0] / 2)',
  'f(`a` / 2)',
  'f(/a/ / 2)',
  'f(1. / 2)',
  'f(12. / 2)',
  'f(margin / 2)',
  'f(input / 2)',
  'f(motif(a) / 2)',
  'f(a.b ? todo / 2 : inner / 2)',
  'f({ a: { b: `${a}` } }, /`/)',
  'f(`${{ a: { b: 1 } }.a.b} "`)',
  'f(a-- / 2, /`/)',
  'f(format(a) / 2)',
  'f(`${{ a }.a / 2}`)',
  'f(")" / 2)',
  'if (f(")", "}")) /`/.test(a)',
  'if (f(await a)) await /`/',
  "/* it's #fff, a.#fff ` */",
  "// it's #fff, a.#fff `\n",
  'if (f({})) /`/.test(a)',
  "f('a . #fff #fff ;', `a . #fff #fff ;`, /a . #fff #fff ;/)",
  'parent._children.set(this, 1)',
  'parent?._children.set(this, 1)',
]

const method = fc
  .array(fc.constantFrom(...STATEMENTS), { maxLength: 4 })
  .map(statements => `async m(a) { ${statements.join('; ')} }`)

const define = body =>
  runInThisContext(`CaseClass => class A extends CaseClass { ${body} }`)(CaseClass)

test('no literal hides a private field, and none passes for one', () =>
  fc.assert(
    fc.property(method, method, method, (before, between, after) => {
      const Hidden = define(`${before} #n = 1; ${between} n() { return this?.#n } ${after}`)
      expect(() => new Hidden().equals(new Hidden())).toThrow('all its state is #private')
      expect(() => copy(new Hidden(), {})).toThrow('has #private members')
      const Open = define(`${before} static #n = 1; ${between} n() { return A.#n } ${after}`)
      expect(copy(new Open(), {}).equals(new Open())).toBe(true)
    }),
    { numRuns: runs(500) },
  ))

test.each(['static *#n() {}', 'static async *#n() {}', 'static get #n() {}'])(
  '%s is no state of an object',
  member => {
    const Open = define(`${member} n(a) { return #n in a && A.#n }`)
    expect(copy(new Open(), {})).toBeInstanceOf(Open)
  },
)

describe.each(['tsc for ES2017', 'Babel', 'SWC'])('after %s', build => {
  const built = source =>
    runInThisContext(`(CaseClass, caseClass, isEqual) => { ${BUILDS[build](source)}; return A }`)(
      CaseClass,
      caseClass,
      isEqual,
    )

  test('a class with only private state is refused', () => {
    const A = built('class A extends CaseClass { #n = 1; get n() { return this.#n } }')
    expect(() => new A().equals(new A())).toThrow('all its state is #private')
    expect(() => copy(new A(), {})).toThrow('has #private members')
  })

  test.each([
    'class A extends CaseClass { #n = 1; static { caseClass(this, a => a.#n) } }',
    'class A { #n() { return 1 } equals(other) { return isEqual(this, other, a => a.#n()) } }',
  ])('a proxy is unequal: %s', source => {
    const A = built(source)
    expect([new A().equals(new A()), new A().equals(new Proxy(new A(), {}))]).toEqual([true, false])
  })
})

describe('in a family of classes', () => {
  const FIELD = '#n = 1; n() { return this.#n }'
  const METHOD = '#m() {} m() { this.#m() }'
  const childOf = (parent, body) =>
    runInThisContext(`A => class B extends A { ${body} }`)(define(parent))

  test.each([
    [FIELD, ''],
    [FIELD, METHOD],
    [METHOD, FIELD],
    ['', FIELD],
  ])('a private field counts wherever it is: { %s } and then { %s }', (parent, body) => {
    const Child = childOf(parent, body)
    expect(() => new Child().equals(new Child())).toThrow('all its state is #private')
  })

  test.each([
    [METHOD, ''],
    ['', METHOD],
  ])(
    'a private method is no state, but cannot be copied: { %s } and then { %s }',
    (parent, body) => {
      const Child = childOf(parent, body)
      expect(new Child().equals(new Child())).toBe(true)
      expect(() => copy(new Child(), {})).toThrow('has #private members')
    },
  )

  test('a private field that nothing reads is no state', () => {
    const Unread = define('#n = 1')
    expect(new Unread().equals(new Unread())).toBe(true)
  })
})

test('an object with #private state alone is refused, unless a property of the other tells them apart', () => {
  class Wallet extends CaseClass {
    // eslint-disable-next-line eqby/declare-private-state -- undeclared on purpose
    #cents = 0
    cents() {
      return this.#cents
    }
  }
  const [bare, named] = [new Wallet(), Object.assign(new Wallet(), { owner: 'Ada' })]
  expect(() => bare.equals(new Wallet())).toThrow('Wallet: all its state is #private')
  expect([bare.equals(named), named.equals(bare)]).toEqual([false, false])
})

test.each([
  'return `${ { a }.a } #n = 1; }`',
  'return `${ { a: `}` }.a }` + "{"',
  'for await (const b of a) /[{]/.test(b)',
  'a.for; await /[{]/.test(a)',
  'return a.if(1) / 2 + "/{"',
  'return a++ / 2 + "/{"',
  'return 10. / 2 + "/{"',
  'return /a/ / 2 + "/{"',
  'return a -- /2 + "/{"',
  'return "privateAdd(this" + /privateAdd(this)/',
])('a method that says %s hides no private field, and passes for none', statement => {
  const define = member =>
    runInThisContext(`Base => class extends Base { async m(a) { ${statement} } ${member} }`)(
      CaseClass,
    )
  const [Hidden, Open] = ['#n = 1; get() { return this.#n }', 'n = 1'].map(define)
  expect(() => copy(new Hidden(), {})).toThrow('has #private members')
  expect(copy(new Open(), { n: 2 }).n).toBe(2)
})
