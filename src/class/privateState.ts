/** Whether a class has `#private` members. Only its source can tell. */
import type { Get } from '../field/data.js'
import { sourceOf } from '../field/names.js'
import { tokenize } from '../field/tokens.js'
import { peek } from '../typeclass/objects.js'

/** What tsc, Babel, SWC and esbuild make of such a field for an old target. */
const COMPILED = /\b_\w+ \. set \( this ,|private_?(?:add|field_?init(?:spec)?) \( this ,/i

/** What the objects of a class have: none, `#private` methods alone, or `#private` fields. */
export type Privates = 'none' | 'methods' | 'fields'

function privatesIn(source: string): Privates {
  const tokens = tokenize(source)
  const isRead = (name: string): boolean =>
    tokens.some((it, i) => it === name && tokens[i - 1] === '.')
  const declared = [...tokens.keys()].filter(i => {
    const before = /^(?:get|set|async)$/.test(tokens[i - 1]!) ? tokens[i - 2] : tokens[i - 1]
    const isOwn = !['static', '.', '?.'].includes(before!)
    return tokens[i]!.startsWith('#') && isOwn && tokens[i + 1] !== 'in' && isRead(tokens[i]!)
  })
  if (declared.some(i => tokens[i + 1] !== '(') || COMPILED.test(tokens.join(' '))) return 'fields'
  return declared.length > 0 ? 'methods' : 'none'
}

const verdicts = /* @__PURE__ */ new WeakMap<object, Privates>()

/** For the objects that have this prototype. */
export function privatesOf(prototype: object | null): Privates {
  if (!prototype) return 'none'
  if (!verdicts.has(prototype)) {
    const Class = peek(prototype, 'constructor')
    const own = typeof Class === 'function' ? privatesIn(sourceOf(Class as Get)) : 'none'
    const inherited = privatesOf(Reflect.getPrototypeOf(prototype))
    verdicts.set(prototype, own === 'none' || inherited === 'fields' ? inherited : own)
  }
  return verdicts.get(prototype)!
}
