/** The errors for props that a class cannot have. */
import type { Constructor } from './valueClass.js'

/**
 * The error for props that an object of `Class` cannot have. `decode` throws it, and `validate`
 * reports it as an issue.
 */
export class UnfitProps extends TypeError {
  readonly #Class: Constructor
  readonly #issue: object

  constructor(Class: Constructor, path: readonly string[], message: string) {
    super(`${Class.name}: ${message}`)
    this.#Class = Class
    this.#issue = { path, message }
  }

  issueFor(Class: Constructor): object | undefined {
    return Class === this.#Class ? this.#issue : undefined
  }
}

const shadowing = (name: string): string =>
  `the prop "${name}" would shadow a method. Rename one of them.`

/** Checks the names of the props that a class declares. */
export function checkShadowing(Class: Constructor, names: readonly string[]): void {
  const name = names.find(it => it in Class.prototype)
  if (name !== undefined) throw new TypeError(`${Class.name}: ${shadowing(name)}`)
}

/** Checks the names of the props that a schema returned for one input. */
export function checkGivenNames(Class: Constructor, names: readonly string[]): void {
  const name = names.find(it => it in Class.prototype)
  if (name !== undefined) throw new UnfitProps(Class, [name], shadowing(name))
}
