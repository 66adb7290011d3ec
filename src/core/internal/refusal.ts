import { REFUSAL } from './shared.js'

/**
 * Creates a refusal: the error for values that have no order or no hash. The error is branded, so
 * that a caller with a fallback, such as a hash table that can scan, can tell it from the user's
 * errors. `holds` describes the offending value. A field list that catches the error uses that text
 * to throw a new one, of the form `field "x" holds …`. In the new error `holds` is empty, so that
 * outer lists do not reword it again.
 */
export const refusal = (message: string, holds = ''): TypeError =>
  Object.defineProperty(new TypeError(message), REFUSAL, { value: holds })

/** The `holds` text of a refusal, or `undefined` for any other error. */
export const refusalReason = (error: unknown): string | undefined =>
  (error as { [REFUSAL]?: string } | null | undefined)?.[REFUSAL]

/** The result of `attempt`, or `undefined` if it throws a refusal. Any other error is rethrown. */
export function unlessRefused<A>(attempt: () => A): A | undefined {
  try {
    return attempt()
  } catch (error) {
    if (refusalReason(error) === undefined) throw error
    return undefined
  }
}

/** The result of `run`, or `undefined` if it throws. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}
