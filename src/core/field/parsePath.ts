/**
 * Finds the path that an accessor reads by parsing its source text. Unlike a proxy, this sees every
 * branch and runs none of the user's code.
 */
import { joinPath, propertyOfGetter } from './path.js'
import { tokenize } from './tokens.js'

const WORD = /^[\p{ID_Start}$_]/u

/** The helpers that Babel, SWC and tsc emit for array destructuring. */
const DESTRUCTURING_HELPER = /^_+(?:sliced_?to_?array|read)$/i

/**
 * What an expression means: a path, `null` for a nullish constant, or, for a test such as
 * `a == null`, the paths that it tests.
 */
type Parsed = string | null | string[]

const isPath = (parsed: Parsed | undefined): parsed is string => typeof parsed === 'string'

/**
 * A recursive descent parser for the few forms that a plain path has as written, compiled or
 * minified. A method returns `undefined` or `false` for any other code.
 */
class Parser {
  private at = 0
  /** The path that each local name stands for. */
  private readonly locals = new Map<string, string | undefined>()

  constructor(
    private readonly tokens: readonly string[],
    private readonly minified: boolean,
  ) {}

  /** Consumes the next token if it is one of `choices`. */
  private take(...choices: string[]): boolean {
    const found = choices.includes(this.tokens[this.at]!)
    if (found) this.at++
    return found
  }

  /**
   * Parses a property key or a name. With `quotedOnly`, only a string or a number is accepted.
   * Minifiers rename `#private` keys, so those are rejected in minified code.
   */
  private key(quotedOnly = false): string | undefined {
    const token = this.tokens[this.at++] ?? ''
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
        if (!this.take(':')) this.locals.set(key, joinPath(path, key))
        else if (!this.pattern(joinPath(path, key))) return false
        this.take(',')
      }
      return true
    }
    if (this.take('[')) {
      for (let index = 0; !this.take(']'); index++) {
        if (this.take(',')) continue
        if (!this.pattern(joinPath(path, String(index)))) return false
        this.take(',')
      }
      return true
    }
    const name = this.key()
    if (name !== undefined) this.locals.set(name, path)
    return name !== undefined
  }

  private primary(): Parsed | undefined {
    if (this.take('null', 'undefined') || (this.take('void') && this.take('0'))) return null
    if (this.take('(')) {
      const inner = this.expression()
      return this.take(')') ? inner : undefined
    }
    const name = this.key() ?? ''
    if (DESTRUCTURING_HELPER.test(name) && this.take('(')) {
      const array = this.path()
      return this.take(',') && this.key() && this.take(')') ? array : undefined
    }
    if (!this.take('=')) return this.locals.get(name)
    const path = this.path()
    this.locals.set(name, path)
    return path
  }

  /** A primary expression, followed by property reads. */
  private chain(): Parsed | undefined {
    const start = this.primary()
    if (!isPath(start)) return start
    let path = start
    for (;;) {
      const dotted = this.take('.', '?.')
      const indexed = this.take('[')
      if (!dotted && !indexed) return path
      let key = this.key(indexed)
      if (key === undefined || (indexed && !this.take(']'))) return undefined
      if (this.take('(')) {
        key = propertyOfGetter(key)
        if (key === undefined || !this.take(')')) return undefined
      }
      path = joinPath(path, key)
    }
  }

  private nullTest(): Parsed | undefined {
    const left = this.chain()
    if (!this.take('==', '===')) return left
    const right = this.chain()
    const tested = left === null ? right : right === null ? left : undefined
    return isPath(tested) ? [tested] : undefined
  }

  /** For an old target, `a?.b` becomes `a === null || a === void 0 ? void 0 : a.b`. */
  private expression(): Parsed | undefined {
    let tested = this.nullTest()
    if (!Array.isArray(tested)) return tested
    while (this.take('||')) {
      const more = this.nullTest()
      if (!Array.isArray(more)) return undefined
      tested = [...tested, ...more]
    }
    if (!this.take('?')) return tested
    const isVoid = !this.take('null') && this.chain() === null
    const path = isVoid && this.take(':') ? this.path() : undefined
    const isPrefixOfPath = (start: string): boolean =>
      start === '' || /^[.[]/.test(path!.startsWith(start) ? path!.slice(start.length) : '')
    return path !== undefined && tested.every(isPrefixOfPath) ? path : undefined
  }

  private path(): string | undefined {
    const parsed = this.expression()
    return isPath(parsed) ? parsed : undefined
  }

  private block(): string | undefined {
    if (this.take('"use strict"', "'use strict'")) this.take(';')
    while (this.take('var', 'let', 'const', ',')) {
      // Skip a variable that has no initializer.
      if (WORD.test(this.tokens[this.at]!) && [',', ';'].includes(this.tokens[this.at + 1]!)) {
        this.at++
        this.take(';')
        continue
      }
      // Parse the initializer first, and then go back to bind the pattern to its path.
      const start = this.at
      this.at = this.tokens.indexOf('=', start) + 1
      const path = this.path()
      const end = this.at
      this.at = start
      if (path === undefined || !this.pattern(path) || !this.take('=')) return undefined
      this.at = end
      this.take(';')
    }
    const path = this.take('return') ? this.path() : undefined
    this.take(';')
    return this.take('}') ? path : undefined
  }

  accessor(): string | undefined {
    this.take('function')
    if (WORD.test(this.tokens[this.at]!) && this.tokens[this.at + 1] === '(') this.at++
    const hasParentheses = this.take('(')
    if (!this.pattern('') || (hasParentheses && !this.take(')'))) return undefined
    this.take('=>')
    const path = this.take('{') ? this.block() : this.path()
    return this.at === this.tokens.length && path ? path : undefined
  }
}

/** Source counts as minified if it has no space after `=>` and none between `)` and `{`. */
export const parsePath = (source: string): string | undefined =>
  new Parser(tokenize(source), !/=>\s|\)\s+\{/.test(source)).accessor()
