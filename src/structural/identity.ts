import { shared } from '../typeclass/shared.js'

/** A number that is this object's alone. It is kept beside the object, never on it. */
export function identityOf(value: object): number {
  let identity = shared.identities.get(value)
  if (identity === undefined) shared.identities.set(value, (identity = ++shared.serial))
  return identity
}
