import { sharedAs } from './shared.js'

const known = /* @__PURE__ */ sharedAs('identities', {
  count: 0,
  numbers: /* @__PURE__ */ new WeakMap<object, number>(),
})

/** Returns a number that is unique to this object. The object itself is not modified. */
export const identityOf = (value: object): number =>
  known.numbers.get(value) ?? known.numbers.set(value, ++known.count).get(value)!
