/** Detects whether a class has `#private` members. Only its source text reveals this. */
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

/**
 * Splits source text into tokens. Each string, regular expression or piece of template text becomes
 * the token `"`.
 */
function tokensOf(source: string): string[] {
  const tokens: string[] = []
  /** For each open bracket: `${`, or the word that came before the bracket. */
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
    // A keyword after a dot is only a property name, and `for await` counts as `for`.
    if (word !== 'for' || token !== 'await') word = tokens.at(-1) === '.' ? '' : token
    const endsCondition = /^(?:if|for|while)$/.test(opener)
    afterValue = ENDS_A_VALUE.test(token) && !OPERATOR_WORD.test(word) && !endsCondition
    tokens.push(/^["'`}/][^]/.test(token) ? '"' : token)
  }
  return tokens
}

/**
 * Matches a private field that was compiled for an old target, by tsc or with the helpers of Babel,
 * SWC and esbuild.
 */
const COMPILED =
  /[^.] _\S+ \. set \( this ,|private_?(?:add|field_?init(?:spec)?)[$\d]* \( \w*this/i

/** The `#private` members that a class's objects have: none, only methods, or fields. */
export type Privates = 'none' | 'methods' | 'fields'

/** Matches the declaration of a non-static `#name`, but not a read of it or a test with `in`. */
const DECLARED =
  /(?<!\. |(?<!\. )\bstatic (?:(?:get|set|async|accessor) )?(?:\* )?)(#\S+) (?!in )(\()?/g

function privatesIn(source: string): Privates {
  const code = tokensOf(source).join(' ')
  const used = [...code.matchAll(DECLARED)].filter(([, name]) => code.includes(`. ${name} `))
  if (used.some(([, , parameters]) => !parameters) || COMPILED.test(code)) return 'fields'
  return used.length > 0 ? 'methods' : 'none'
}

const privatesByPrototype = /* @__PURE__ */ new WeakMap<object, Privates>()

/**
 * Returns which `#private` members the objects with this prototype have, including inherited ones.
 */
export function privatesOf(prototype: object | null): Privates {
  if (!prototype) return 'none'
  if (!privatesByPrototype.has(prototype)) {
    const Class = ownValueOf(prototype, 'constructor')
    const own = typeof Class === 'function' ? privatesIn(sourceOf(Class as Get)) : 'none'
    const inherited = privatesOf(Reflect.getPrototypeOf(prototype))
    privatesByPrototype.set(prototype, own === 'none' || inherited === 'fields' ? inherited : own)
  }
  return privatesByPrototype.get(prototype)!
}
