/** Whether a class has `#private` fields. Only its source can tell. */
import type { Get } from '../field/data.js'
import { sourceOf } from '../field/names.js'
import { tokenize } from '../field/tokens.js'
import { peek } from '../typeclass/objects.js'

/** What tsc, Babel, SWC and esbuild make of such a field for an old target. */
const COMPILED = /\b_\w+ \. set \( this ,|private_?(?:add|field_?init(?:spec)?) \( this ,/i

function declaresPrivateField(source: string): boolean {
  const tokens = tokenize(source)
  const isField = (name: string, i: number): boolean =>
    name.startsWith('#') &&
    !['.', '?.', 'static'].includes(tokens[i - 1]!) &&
    !['(', 'in'].includes(tokens[i + 1]!)
  const isRead = (name: string): boolean =>
    tokens.some((it, i) => it === name && tokens[i - 1] === '.')
  return tokens.filter(isField).some(isRead) || COMPILED.test(tokens.join(' '))
}

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>()

/** For the objects that have this prototype. */
export function havePrivateFields(prototype: object | null): boolean {
  if (!prototype) return false
  if (!verdicts.has(prototype)) {
    const Class = peek(prototype, 'constructor')
    const own = typeof Class === 'function' && declaresPrivateField(sourceOf(Class as Get))
    verdicts.set(prototype, own || havePrivateFields(Reflect.getPrototypeOf(prototype)))
  }
  return verdicts.get(prototype)!
}
