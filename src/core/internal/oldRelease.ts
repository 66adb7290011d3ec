/**
 * Releases before 1.0 keep their fields under other keys and in other layouts. This one would take their
 * instances and classes for foreign ones, and miss their fields, secrets and Java types. So it refuses them
 * wherever that would change a result.
 */

const hasOldKey = (object: object, name: string): boolean =>
  ['', '/2', '/3'].some(version => Object.hasOwn(object, Symbol.for(`eqby/${name}${version}`)))

/** Throws if an instance has an old shape, or a prototype an old declaration. `what` starts the message. */
export function refuseOldRelease(
  what: string,
  object: object,
  name: 'shape' | 'declaration',
): void {
  if (!hasOldKey(object, name)) return
  throw new TypeError(`${what} is from a release of eqby before 1.0. Use one version of eqby.`)
}

/** For an instance that has no `show`. Its value would be printed whole, secrets included. */
export const refuseOldInstance = (instance: object): void =>
  refuseOldRelease('eqby: the instance of a value to print', instance, 'shape')
