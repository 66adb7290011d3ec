/**
 * Removes secrets from a schema's issues, which may hold the whole input, and whose messages may quote
 * it.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Fields, isSecretOrMasked } from '../core/field/data.js'
import { isObject } from '../core/internal/objects.js'
import { isIdentifier } from '../core/internal/text.js'
import { containsSecret, declaresSecrets } from '../core/print/secrets/index.js'
import { WITHHELD } from '../core/print/withheld.js'
import { secretPropsOf } from '../api/value/secretProps.js'
import type { Constructor } from '../api/value/valueClass.js'
import { quoteDetectorFor } from './quotes.js'
import type { Issue } from './types.js'

/**
 * Keeps only the path and the message. The path is cut at the first step that is not a property key,
 * such as a member of a `Set`.
 */
function plainIssue({ path = [], message }: StandardSchemaV1.Issue): Issue {
  const keys = Array.from(path, step => (isObject(step) ? step.key : step))
  const end = keys.findIndex(key => !['string', 'number', 'symbol'].includes(typeof key))
  return { path: end < 0 ? keys : keys.slice(0, end), message }
}

/** Returns plain issues. A message is withheld if it is about a secret or masked prop, or quotes one. */
export function issuesOf(
  given: readonly StandardSchemaV1.Issue[],
  input: unknown,
  Class: Constructor,
  fields: Fields,
): Issue[] {
  const issues = Array.from(given, plainIssue)
  const { names, isComputed } = secretPropsOf(
    Class,
    fields,
    field => isSecretOrMasked(field) || (field.using !== undefined && declaresSecrets(field.using)),
  )
  const entries = Object.entries(isObject(input) ? input : {})
  const isFoundByName = (name: string): boolean =>
    entries.some(([key]) => key === name) || issues.some(({ path }) => path[0] === name)
  // If a secret is computed, or is not found under its own name, any part of the input may hold it.
  const secrets =
    !isComputed && names.every(isFoundByName)
      ? entries
          .filter(([key, it]) => names.includes(key) || containsSecret(it))
          .map(([, it]): unknown => it)
      : input
  const quotesSecret = quoteDetectorFor(secrets)
  const leaks = (message: string): boolean =>
    names.some(name => message.includes(`"${name}":`)) || quotesSecret(message)
  return issues.map(({ path, message }) => {
    const isInSecret = names.includes(path[0] as string)
    return isInSecret || leaks(message)
      ? { path: isInSecret ? path.slice(0, 1) : path, message: `Invalid value ${WITHHELD}` }
      : { path, message }
  })
}

const formatStep = (key: PropertyKey, i: number): string =>
  typeof key === 'string' && isIdentifier(key)
    ? `${i > 0 ? '.' : ''}${key}`
    : `[${typeof key === 'string' ? JSON.stringify(key) : String(key)}]`

export const formatIssue = ({ path, message }: Issue): string =>
  `\n  ${path.map(formatStep).join('') || '(input)'}: ${message}`
