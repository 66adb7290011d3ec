/**
 * Reads the path that an accessor follows from its source text. The accessor is never called with
 * a probe: that could run side effects, and would take `e => e.a ?? 0` for `a`.
 */

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`$\\]*`|#?(?:[\p{ID_Continue}$]|\\u[\da-f]{4})+|=>|\?\.|\S/giu

/** A counter that coverage tools insert, as spaced tokens: `cov_1a ( ) . s [ 3 ] + + ;` */
const COUNTER = /\S+ (?:\( \) )?\. [sfb] (?:\[ \d+ \] )+\+ \+ [;,] /g

const WORD = /^[\p{ID_Start}$_]/u

/** While counters are cut out, a space inside a string stands as a line break. */
function tokenize(source: string): string[] {
  const tokens = (source.match(TOKEN) ?? []).filter(token => !/^\/[/*]/.test(token))
  const spaced = tokens.map(token => token.replaceAll(' ', '\n')).join(' ')
  return spaced
    .replace(COUNTER, '')
    .split(' ')
    .map(token => token.replaceAll('\n', ' '))
}

const unescape = (text: string): string =>
  text.replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, (_, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short!, 16)),
  )

const join = (path: string, key: string): string =>
  path === '' ? key : /^\d+$/.test(key) ? `${path}[${key}]` : `${path}.${key}`

/** Parses the few shapes that a plain path has once written, compiled or minified. */
class Parser {
  private at = 0
  /** The path that each local name stands for. */
  private readonly locals = new Map<string, string>()

  constructor(
    private readonly tokens: readonly string[],
    private readonly minified: boolean,
  ) {}

  private take(...choices: string[]): boolean {
    const found = choices.includes(this.tokens[this.at] ?? '')
    if (found) this.at++
    return found
  }

  /** A property key. A minifier renames `#private` ones, so there they are not trusted. */
  private key(quotedOnly = false): string | undefined {
    const token = unescape(this.tokens[this.at++] ?? '')
    if (/^\d+$/.test(token)) return token
    if (/^(["'`])[^\\]+\1$/.test(token)) return token.slice(1, -1)
    if (quotedOnly) return undefined
    if (token.startsWith('#')) return this.minified ? undefined : token.slice(1)
    return WORD.test(token) ? token : undefined
  }

  /** A name, or a destructuring pattern, that receives the value at `path`. */
  private pattern(path: string): boolean {
    if (this.take('{')) {
      while (!this.take('}')) {
        const key = this.key()
        if (key === undefined) return false
        if (!this.take(':')) this.locals.set(key, join(path, key))
        else if (!this.pattern(join(path, key))) return false
        this.take(',')
      }
      return true
    }
    if (this.take('[')) {
      for (let index = 0; !this.take(']'); index++) {
        if (this.take(',')) continue
        if (!this.pattern(join(path, String(index)))) return false
        this.take(',')
      }
      return true
    }
    const name = this.key()
    if (name !== undefined) this.locals.set(name, path)
    return name !== undefined
  }

  private expression(): string | undefined {
    const grouped = this.take('(')
    let path = grouped ? this.expression() : this.locals.get(this.key() ?? '')
    if (grouped && !this.take(')')) return undefined
    while (path !== undefined) {
      const dotted = this.take('.', '?.')
      const indexed = this.take('[')
      if (!dotted && !indexed) break
      let key = this.key(indexed)
      if (key === undefined || (indexed && !this.take(']'))) return undefined
      if (this.take('(')) {
        if (!/^get\p{Lu}/u.test(key) || !this.take(')')) return undefined
        // As in JavaBeans: getAge is age, and getURL is URL.
        key = key.slice(3).replace(/^.(?!\p{Lu})/u, first => first.toLowerCase())
      }
      path = join(path, key)
    }
    return path
  }

  private block(): string | undefined {
    if (this.take('"use strict"', "'use strict'")) this.take(';')
    while (this.take('var', 'let', 'const', ',')) {
      const start = this.at
      this.at = this.tokens.indexOf('=', start) + 1
      const path = this.at > 0 ? this.expression() : undefined
      const end = this.at
      this.at = start
      if (path === undefined || !this.pattern(path) || !this.take('=')) return undefined
      this.at = end
      this.take(';')
    }
    const path = this.take('return') ? this.expression() : undefined
    this.take(';')
    return this.take('}') ? path : undefined
  }

  accessor(): string | undefined {
    this.take('function')
    if (WORD.test(this.tokens[this.at] ?? '') && this.tokens[this.at + 1] === '(') this.at++
    const enclosed = this.take('(')
    if (!this.pattern('') || (enclosed && !this.take(')'))) return undefined
    this.take('=>')
    const path = this.take('{') ? this.block() : this.expression()
    return this.at === this.tokens.length && path ? path : undefined
  }
}

export const parsePath = (source: string): string | undefined =>
  new Parser(tokenize(source), !/=>\s|\)\s+\{/.test(source)).accessor()
