import { ABILITIES, type Ability, type Instance } from '../typeclass/instances.js'
import { isObject, type Props } from './objects.js'

/** Names the type of a value for an error. Never the value itself, which may be a secret. */
export function describe(value: unknown): string {
  if (value == null) return String(value)
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : `a ${typeof value}`
}

/** What an option must be, in words and as a test. */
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

export const atLeast = (least: 0 | 1): Check => [
  `a whole number ${least === 0 ? 'that is not negative' : 'above 0'}, or Infinity`,
  value => value === Infinity || (Number.isInteger(value) && (value as number) >= least),
]

export const can = (instance: unknown, ability: Ability): boolean =>
  typeof (instance as Instance | null | undefined)?.[ability] === 'function'

export const abilitiesOf = (instances: readonly unknown[]): Ability[] =>
  ABILITIES.filter(ability => instances.every(instance => can(instance, ability)))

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

/** The rule for a list of overrides. */
export const listOfOverrides = (name: string, [, accepts]: Check): Check => [
  `a list of [${name}, instance] pairs`,
  value =>
    Array.isArray(value) &&
    value.every(pair => Array.isArray(pair) && accepts(pair[0]) && can(pair[1], 'equals')),
]

type Rules = Readonly<Record<string, Check>>

export function checkOptions(where: string, options: unknown, rules: Rules): void {
  check(where, 'the options', options, OBJECT)
  checkEach(where, options as object, rules)
}

/** Rejects unknown options and wrong values. An option set to `undefined` counts as not given. */
export function checkEach(where: string, options: object, rules: Rules): void {
  for (const name of Object.keys(options)) {
    const value = (options as Props)[name]
    // Any object has a `constructor`, but only a rule is an array.
    const rule = rules[name]
    if (!Array.isArray(rule)) {
      const known = Object.keys(rules).join(', ')
      throw new TypeError(`${where}: unknown option "${name}". The options are: ${known}.`)
    }
    // The test comes first, since a one-line override checks its options on every call.
    if (value !== undefined && !(rule as Check)[1](value))
      check(where, `option "${name}"`, value, rule as Check)
  }
}
