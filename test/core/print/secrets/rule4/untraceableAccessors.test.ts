// Rule 4: what is withheld if a proxy cannot follow a secret accessor, as with `#private` members.
import { allFields, derive, field } from 'eqby'
import { describe, expect, test } from 'vitest'
import { hasSources } from '../../../../support/tiers.js'

const secret = get => field(get, { show: false })

describe('a #private secret', () => {
  class Safe {
    #code
    constructor(code, shown) {
      this.#code = code
      this.shown = shown
    }
    static code = secret(s => s.#code)
    static either = secret(s => s.#code ?? s.shown)
    static half = secret(s => s.#code.slice(0, 2))
  }

  test('that is computed is withheld in an object that holds it', () => {
    const code = { digits: 1 }
    expect(derive(s => s.shown, Safe.either).show(new Safe(code, [code]))).toBe(
      'Safe(shown = (secret))',
    )
  })

  test('that is a boolean hides no other boolean', () => {
    expect(derive(s => s.shown, Safe.either).show(new Safe(true, [true]))).toBe(
      'Safe(shown = [true])',
    )
  })

  test('that is computed withholds all of allFields', () => {
    expect(derive(allFields(), Safe.half).show(new Safe('abcd', 1))).toBe('Safe(shown = (secret))')
    expect(derive(allFields(), Safe.code).show(new Safe('abcd', 1))).toBe(
      `Safe(shown = ${hasSources ? 1 : '(secret)'})`,
    )
  })
})

const HIDDEN = { show: false }

describe('#private fields', () => {
  class Card {
    #pin = 'p1815'
    #note = 'not p1815'
    get note() {
      return this.#note
    }
    get both() {
      return this.#note + this.#pin
    }
    get shouted() {
      return this.#pin + '!'
    }
    static all = derive(
      field(c => c.#pin, HIDDEN),
      allFields({ getters: true }),
    )
  }

  test('allFields() prints a getter of another one, and no getter that adds the secret in', () => {
    expect(Card.all.show(new Card())).toBe(hasSources ? 'Card(note = not p1815)' : 'Card()')
  })
})

describe('a secret accessor that a proxy can follow hides nothing else', () => {
  test.each([
    ['writes to the value', e => ((e.seen = true), e.pin)],
    ['lists the keys of an array', e => Object.keys(e.codes).length + e.pin],
    ['looks at a descriptor', e => Object.getOwnPropertyDescriptor(e, 'pin') && e.pin],
    ['asks for a property that is absent', e => (Object.hasOwn(e, 'pin2') ? null : e.pin)],
    ['calls a method', e => e.codes.concat(e.pin).join()],
  ])('if it %s', (_, get) => {
    const value = { id: 7, pin: 'hunter2', codes: ['a'], seen: true }
    const text = derive(allFields(), secret(get)).show(value)
    expect(text).toContain(hasSources ? 'id = 7' : 'id = (secret)')
    expect(text).not.toContain('hunter2')
  })
})

describe('a secret accessor that a proxy cannot follow withholds the automatic fields', () => {
  const vault = new WeakMap()
  test.each([
    ['gives nothing for the proxy', e => vault.get(e)],
    ['gives an object for the proxy alone', e => vault.get(e) ?? {}],
    ['throws for the proxy alone', e => void vault.get(e).length],
    ['gives the value itself', e => e],
    ['calls a function that the value holds', e => e.reveal()],
  ])('if it %s', (_, get) => {
    const value = { copy: 'hunter2', reveal: () => value.copy }
    vault.set(value, 'hunter2')
    expect(derive(allFields(), secret(get)).show(value)).not.toContain('hunter2')
  })
})
