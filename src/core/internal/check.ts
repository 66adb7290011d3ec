/** Checks the arguments and options of public functions, and throws a `TypeError` for a bad one. */
import { ABILITIES, type Ability, type Instance } from '../typeclass/instances.js'
import { isObject, type Props } from './objects.js'

/** Names the type of a value for an error. It never quotes the value, which may be a secret. */
export function describe(value: unknown): string {
  if (value == null) return String(value)
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : `a ${typeof value}`
}

/** What an argument or option must be: a description for the error, and a test. */
export type Check = readonly [expected: string, accepts: (value: unknown) => boolean]

export const BOOLEAN: Check = ['true or false', value => typeof value === 'boolean']
export const STRING: Check = ['a string', value => typeof value === 'string']
export const INSTANCE: Check = [
  'an instance, such as an Eq or a Show',
  value => can(value, 'equals') || can(value, 'show'),
]

export const oneOf = (...choices: readonly string[]): Check => [
  choices.map(choice => `'${choice}'`).join(' or '),
  value => choices.includes(value as string),
]

export const atLeast = (minimum: 0 | 1): Check => [
  `a whole number ${minimum === 0 ? 'that is not negative' : 'above 0'}, or Infinity`,
  value => value === Infinity || (Number.isInteger(value) && (value as number) >= minimum),
]

export const can = (instance: unknown, ability: Ability): boolean =>
  typeof (instance as Instance | null | undefined)?.[ability] === 'function'

/** The methods that all of the instances have. */
export const abilitiesOf = (instances: readonly unknown[]): Ability[] =>
  ABILITIES.filter(ability => instances.every(instance => can(instance, ability)))

/** Throws unless `value` passes. `where` names the public function, and `what` the argument. */
export function check(
  where: string,
  what: string,
  value: unknown,
  [expected, accepts]: Check,
): void {
  if (!accepts(value)) {
    throw new TypeError(`${where}: ${what} must be ${expected}, but is ${describe(value)}.`)
  }
}

export const FUNCTION: Check = ['a function', value => typeof value === 'function']
export const OBJECT: Check = ['an object', value => isObject(value) && !Array.isArray(value)]
export const ARRAY_OF_ITEMS: Check = ['an array', value => Array.isArray(value)]
export const ITERABLE: Check = [
  'an array or another iterable',
  value => value != null && Symbol.iterator in Object(value),
]

export const CLASS: Check = [
  'a class',
  value => typeof value === 'function' && isObject(value.prototype),
]

/** The check for a list of `[key, instance]` overrides. `name` is what the error calls the key. */
export const listOfOverrides = (name: string, [, accepts]: Check): Check => [
  `a list of [${name}, instance] pairs`,
  value =>
    Array.isArray(value) &&
    value.every(pair => Array.isArray(pair) && accepts(pair[0]) && can(pair[1], 'equals')),
]

type ChecksByOption = Readonly<Record<string, Check>>

export function checkOptions(where: string, options: unknown, checks: ChecksByOption): void {
  check(where, 'the options', options, OBJECT)
  checkEach(where, options as object, checks)
}

/** Rejects unknown options and wrong values. An option set to `undefined` counts as not given. */
export function checkEach(where: string, options: object, checks: ChecksByOption): void {
  for (const name of Object.keys(options)) {
    const value = (options as Props)[name]
    // For an option named `constructor`, this lookup finds an inherited function. Every real check
    // is an array, so testing for an array rejects such names too.
    const optionCheck = checks[name]
    if (!Array.isArray(optionCheck)) {
      const known = Object.keys(checks).join(', ')
      throw new TypeError(`${where}: unknown option "${name}". The options are: ${known}.`)
    }
    // Test first, so that no message is built for a valid option. This matters because functions
    // such as `buildToString` check their options on every call.
    if (value !== undefined && !(optionCheck as Check)[1](value))
      check(where, `option "${name}"`, value, optionCheck as Check)
  }
}
