import { slip, sound, where } from './case.js'

const money = (more = '') => `class Money extends CaseClass { #cents = 0; ${more} }`
const undeclared = code => slip(code, { messageId: 'undeclared', data: { name: '#cents' } })

export default [
  ...[
    money(),
    money("#other; currency = 'EUR'"),
    money('static ZERO = new this(); method() { log(this) }'),
    money('static { class Inner extends CaseClass { static { caseClass(this) } } }'),
    `const Cash = ${money()}; new Cash()`,
    `${money()}; class Other extends CaseClass {}; caseClass(Other, o => o.id)`,
    "import * as E from 'eqby'; export default class extends E.CaseClass { #cents }",
  ].map(undeclared),
  ...sound(
    money('static { caseClass(this, m => m.#cents) }'),
    money('static { caseClass(Money, m => m.#cents) }'),
    money('static declared = caseClass(this, m => m.#cents)'),
    money('static declare() { caseClass(this, m => m.#cents) }'),
    money('static { declareValue(this, m => m.#cents) }'),
    money('equals(other) { return this.#cents === other.#cents }'),
    `${money('get cents() { return this.#cents }')}; caseClass(Money, m => m.cents)`,
    `const Cash = ${money()}; caseClass(Cash, m => m.cents)`,
    `declareValue(${money()})`,
    'class Money extends CaseClass { cents = 0; static #count = 0; #format() {} get #euros() { return 1 } }',
    'class Button extends CaseClass { #onClick = () => {} }',
    'class Money { #cents }',
    'class Euro extends Money { #cents }',
    'function make(CaseClass) { return class extends CaseClass { #cents } }',
  ),
  ...where(
    { ts: true },
    undeclared('class Money extends CaseClass { accessor #cents = 0 }'),
    ...['accessor cents: number', 'private accessor cents = 0'].map(member =>
      slip(`class Money extends CaseClass { ${member} }`, {
        messageId: 'undeclared',
        data: { name: 'cents' },
      }),
    ),
    sound(
      'class Money extends CaseClass { accessor cents = 0; static { caseClass(this, m => m.cents) } }',
      'class Money extends CaseClass { static accessor count = 0; accessor onPay = () => {} }',
      `@caseClass ${money()}`,
      `abstract ${money()}`,
      'class Money extends CaseClass { private cents = 0 }',
    ),
  ),
]
