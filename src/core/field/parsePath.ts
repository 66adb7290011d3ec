/**
 * Reads the path that an accessor follows from its source text. That sees every branch, and runs
 * none of the user's code.
 */
import { join, propertyOfGetter } from './path.js'
import { tokenize } from './tokens.js'

const WORD = /^[\p{ID_Start}$_]/u

/** The helpers with which Babel, SWC and tsc take an array apart. */
const SLICER = /^_+(?:sliced_?to_?array|read)$/i

/** A path; `null` for a nullish constant; or, for a test, the paths that it finds nullish. */
type Meaning = string | null | string[]

const isPath = (meaning: Meaning | undefined): meaning is string => typeof meaning === 'string'

/** Parses the few shapes that a plain path has once written, compiled or minified. */
class Parser {
  private at = 0
  /** The path that each local name stands for. */
  private readonly locals = new Map<string, string | undefined>()

  constructor(
    private readonly tokens: readonly string[],
    private readonly minified: boolean,
  ) {}

  private take(...choices: string[]): boolean {
    const found = choices.includes(this.tokens[this.at]!)
    if (found) this.at++
    return found
  }

  /** A property key. A minifier renames `#private` ones, so there they are not trusted. */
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

  private primary(): Meaning | undefined {
    if (this.take('null', 'undefined') || (this.take('void') && this.take('0'))) return null
    if (this.take('(')) {
      const inner = this.expression()
      return this.take(')') ? inner : undefined
    }
    const name = this.key() ?? ''
    if (SLICER.test(name) && this.take('(')) {
      const array = this.path()
      return this.take(',') && this.key() && this.take(')') ? array : undefined
    }
    if (!this.take('=')) return this.locals.get(name)
    const path = this.path()
    this.locals.set(name, path)
    return path
  }

  /** A primary, and the properties that are read from it. */
  private chain(): Meaning | undefined {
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
      path = join(path, key)
    }
  }

  private nullTest(): Meaning | undefined {
    const left = this.chain()
    if (!this.take('==', '===')) return left
    const right = this.chain()
    const tested = left === null ? right : right === null ? left : undefined
    return isPath(tested) ? [tested] : undefined
  }

  /** For an old target, `a?.b` becomes `a === null || a === void 0 ? void 0 : a.b`. */
  private expression(): Meaning | undefined {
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
    const leadsOn = (start: string): boolean =>
      start === '' || /^[.[]/.test(path!.startsWith(start) ? path!.slice(start.length) : '')
    return path !== undefined && tested.every(leadsOn) ? path : undefined
  }

  private path(): string | undefined {
    const meaning = this.expression()
    return isPath(meaning) ? meaning : undefined
  }

  private block(): string | undefined {
    if (this.take('"use strict"', "'use strict'")) this.take(';')
    while (this.take('var', 'let', 'const', ',')) {
      // A variable with no value yet.
      if (WORD.test(this.tokens[this.at]!) && [',', ';'].includes(this.tokens[this.at + 1]!)) {
        this.at++
        this.take(';')
        continue
      }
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
    const enclosed = this.take('(')
    if (!this.pattern('') || (enclosed && !this.take(')'))) return undefined
    this.take('=>')
    const path = this.take('{') ? this.block() : this.path()
    return this.at === this.tokens.length && path ? path : undefined
  }
}

export const parsePath = (source: string): string | undefined =>
  new Parser(tokenize(source), !/=>\s|\)\s+\{/.test(source)).accessor()
