/** Whether a class has `#private` members. Only its source can tell. */
import type { Get } from '../../core/field/data.js'
import { sourceOf } from '../../core/field/names.js'
import { ownValueOf } from '../../core/internal/objects.js'

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\\r\n|\\[^]|[^\\])*?\1|\d+\.|#?[\p{ID_Continue}$\\]+|\+\+|--|\.\.\.|[^]/uy
const REGEXP = /\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y
const TEMPLATE_TEXT = /.(?:\\[^]|[^\\])*?(?:`|\$\{)/y

const OPERATOR_WORD =
  /^(?:await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/
const ENDS_A_VALUE = /[\p{ID_Continue}$"'`)\]]$|^(?:\+\+|--|\d+\.|\/.+)$/u

/** The words and signs of some source. A string, a regular expression or a template's text is `"`. */
function tokensOf(source: string): string[] {
  const tokens: string[] = []
  /** What led to each bracket that is open: `${`, or the word before it. */
  const open: string[] = []
  // After a value, a slash divides. Anywhere else it starts a regular expression.
  let afterValue = false
  let word = ''
  let at = 0
  const read = (pattern: RegExp): string =>
    Object.assign(pattern, { lastIndex: at }).exec(source)?.[0] ?? ''
  while (at < source.length) {
    const inTemplate = source[at] === '`' || (source[at] === '}' && open.at(-1) === '${')
    const token: string =
      (inTemplate && read(TEMPLATE_TEXT)) || (!afterValue && read(REGEXP)) || read(TOKEN)
    at += token.length
    if (/^(?:\s|\/[/*])/.test(token)) continue
    const opener = /^[)}]/.test(token) ? open.pop()! : ''
    if (token.endsWith('${')) open.push('${')
    else if (token === '(' || token === '{') open.push(word)
    // A property may have the name of a keyword, and `for await` is a `for`.
    if (word !== 'for' || token !== 'await') word = tokens.at(-1) === '.' ? '' : token
    const endsCondition = /^(?:if|for|while)$/.test(opener)
    afterValue = ENDS_A_VALUE.test(token) && !OPERATOR_WORD.test(word) && !endsCondition
    tokens.push(/^["'`}/][^]/.test(token) ? '"' : token)
  }
  return tokens
}

/** What tsc makes of such a field for an old target, and the helpers of Babel, SWC and esbuild. */
const COMPILED =
  /[^.] _\S+ \. set \( this ,|private_?(?:add|field_?init(?:spec)?)[$\d]* \( \w*this/i

/** What the objects of a class have: none, `#private` methods alone, or `#private` fields. */
export type Privates = 'none' | 'methods' | 'fields'

/** A `#name` that is not static, and is neither read nor tested for with `in`. */
const DECLARED =
  /(?<!\. |(?<!\. )\bstatic (?:(?:get|set|async|accessor) )?(?:\* )?)(#\S+) (?!in )(\()?/g

function privatesIn(source: string): Privates {
  const code = tokensOf(source).join(' ')
  const used = [...code.matchAll(DECLARED)].filter(([, name]) => code.includes(`. ${name} `))
  if (used.some(([, , parameters]) => !parameters) || COMPILED.test(code)) return 'fields'
  return used.length > 0 ? 'methods' : 'none'
}

const verdicts = /* @__PURE__ */ new WeakMap<object, Privates>()

/** For the objects that have this prototype. */
export function privatesOf(prototype: object | null): Privates {
  if (!prototype) return 'none'
  if (!verdicts.has(prototype)) {
    const Class = ownValueOf(prototype, 'constructor')
    const own = typeof Class === 'function' ? privatesIn(sourceOf(Class as Get)) : 'none'
    const inherited = privatesOf(Reflect.getPrototypeOf(prototype))
    verdicts.set(prototype, own === 'none' || inherited === 'fields' ? inherited : own)
  }
  return verdicts.get(prototype)!
}
