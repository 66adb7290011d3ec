import { sharedAs } from './shared.js'

const known = /* @__PURE__ */ sharedAs('identities', {
  count: 0,
  numbers: /* @__PURE__ */ new WeakMap<object, number>(),
})

/** A number that is this object's alone. It is kept beside the object, never on it. */
export const identityOf = (value: object): number =>
  known.numbers.get(value) ?? known.numbers.set(value, ++known.count).get(value)!
