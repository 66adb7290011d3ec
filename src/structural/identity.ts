import { shared } from '../typeclass/shared.js'

/** A number that is this object's alone. It is kept beside the object, never on it. */
export const identityOf = (value: object): number =>
  shared.identities.get(value) ?? shared.identities.set(value, ++shared.serial).get(value)!
