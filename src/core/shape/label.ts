import type { FieldData, Get } from '../field/data.js'
import { printHooks } from './printHooks.js'

/** Matches `e => e.a.b` and `function (e) { return e.a.b }`, with their spaces removed. */
const DOTTED = /^(?:function)?\(?([\w$]+)\)?(?:=>)?(?:\{return)?\1\.([\w$.]+);?\}?$/

/**
 * Finds the path of a simple accessor such as `e => e.a.b`. It is the fallback for a bundle that
 * prints nothing, and so does not include the full parser of accessors.
 */
const dottedPathOf = (get: Get): string | undefined =>
  DOTTED.exec(Function.prototype.toString.call(get).replace(/\s|\?(?=\.)/g, ''))?.[2]

/** How an error refers to a field: `field "tags"`, or `field 2`. */
export function labelOf({ name, get }: FieldData, index: number): string {
  const known = name ?? (printHooks.care?.pathOf ?? dottedPathOf)(get)
  return `field ${known === undefined ? index + 1 : JSON.stringify(known)}`
}
