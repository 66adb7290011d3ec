import type { FieldData, Get } from '../field/data.js'
import { registered } from './printHooks.js'

/** `e => e.a.b` and `function (e) { return e.a.b }`, once their spaces are gone. */
const DOTTED = /^(?:function)?\(?([\w$]+)\)?(?:=>)?(?:\{return)?\1\.([\w$.]+);?\}?$/

/** A bundle that prints nothing has no parser of accessors, and knows only the plainest. */
const dottedPathOf = (get: Get): string | undefined =>
  DOTTED.exec(Function.prototype.toString.call(get).replace(/\s|\?(?=\.)/g, ''))?.[2]

/** How an error refers to a field: `field "tags"`, or `field 2`. */
export function labelOf({ name, get }: FieldData, index: number): string {
  const known = name ?? (registered.care?.pathOf ?? dottedPathOf)(get)
  return `field ${known === undefined ? index + 1 : JSON.stringify(known)}`
}
