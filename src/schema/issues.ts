/** A library's issues may hold the whole input, and its messages may quote any part of it. */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Fields, isSecretOrMasked } from '../core/field/data.js'
import { isObject } from '../core/internal/objects.js'
import { isIdentifier } from '../core/internal/text.js'
import { containsSecret, declaresSecrets } from '../core/print/secrets/index.js'
import { WITHHELD } from '../core/print/withheld.js'
import { secretPropsOf } from '../api/value/secretProps.js'
import type { Constructor } from '../api/value/valueClass.js'
import { quotingAnyOf } from './quotes.js'
import type { Issue } from './types.js'

/** The path ends before a step that is no key, such as a member of a `Set`. */
function plain({ path = [], message }: StandardSchemaV1.Issue): Issue {
  const keys = Array.from(path, step => (isObject(step) ? step.key : step))
  const end = keys.findIndex(key => !['string', 'number', 'symbol'].includes(typeof key))
  return { path: end < 0 ? keys : keys.slice(0, end), message }
}

/** Plain issues, with each message withheld that is about a protected prop or quotes one. */
export function issuesOf(
  given: readonly StandardSchemaV1.Issue[],
  input: unknown,
  Class: Constructor,
  fields: Fields,
): Issue[] {
  const issues = Array.from(given, plain)
  const { names, isComputed } = secretPropsOf(
    Class,
    fields,
    field => isSecretOrMasked(field) || (field.using !== undefined && declaresSecrets(field.using)),
  )
  const entries = Object.entries(isObject(input) ? input : {})
  const isPlaced = (name: string): boolean =>
    entries.some(([key]) => key === name) || issues.some(({ path }) => path[0] === name)
  // A secret that does not come under its own name may be anywhere in the input.
  const secrets =
    !isComputed && names.every(isPlaced)
      ? entries
          .filter(([key, it]) => names.includes(key) || containsSecret(it))
          .map(([, it]): unknown => it)
      : input
  const isQuoting = quotingAnyOf(secrets)
  const leaks = (message: string): boolean =>
    names.some(name => message.includes(`"${name}":`)) || isQuoting(message)
  return issues.map(({ path, message }) => {
    const inside = names.includes(path[0] as string)
    return inside || leaks(message)
      ? { path: inside ? path.slice(0, 1) : path, message: `Invalid value ${WITHHELD}` }
      : { path, message }
  })
}

const stepOf = (key: PropertyKey, i: number): string =>
  typeof key === 'string' && isIdentifier(key)
    ? `${i > 0 ? '.' : ''}${key}`
    : `[${typeof key === 'string' ? JSON.stringify(key) : String(key)}]`

export const lineOf = ({ path, message }: Issue): string =>
  `\n  ${path.map(stepOf).join('') || '(input)'}: ${message}`
