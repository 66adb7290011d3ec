import { REFUSAL } from './shared.js'

/**
 * The error for "these values have no order" or "no hash". It is marked so that a caller with
 * another way, such as a hash table that can scan, can tell it from an error of the user's.
 * `holds` describes the value while no field has yet been named for it.
 */
export const refusal = (message: string, holds = ''): TypeError =>
  Object.defineProperty(new TypeError(message), REFUSAL, { value: holds })

/** What a refusal says the value holds, or `undefined` for any other error. */
export const refusalReason = (error: unknown): string | undefined =>
  (error as { [REFUSAL]?: string } | null | undefined)?.[REFUSAL]

/** The result of `attempt`, or `undefined` if it refuses. */
export function unlessRefused<A>(attempt: () => A): A | undefined {
  try {
    return attempt()
  } catch (error) {
    if (refusalReason(error) === undefined) throw error
    return undefined
  }
}

/** `undefined` if it throws. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}
