/**
 * Releases before 1.0 store their fields under other keys and in other formats. This release would
 * not recognize their instances and classes as eqby's, and so would miss their fields, secrets and
 * Java types. It throws instead, wherever that would change a result.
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

/**
 * Call this before printing a value whose instance has no `show`. If the instance is from an old
 * release, the whole value would otherwise be printed, including its secrets.
 */
export const refuseOldInstance = (instance: object): void =>
  refuseOldRelease('eqby: the instance of a value to print', instance, 'shape')
