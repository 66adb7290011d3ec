/** The limits on depth, and the errors for exceeding them. */

/** The depth limit for operations that need a stack frame for each level. */
export const MAX_DEPTH = 2048

/** Most values are shallower than this, so the walks postpone most bookkeeping until this depth. */
export const SHALLOW = 32

/** Compiled code handles an array of up to this many items without a walk. */
export const SHORT_ARRAY = 32

const LIMIT_TEXT = `The limit is ${MAX_DEPTH} levels, or the call stack.`

/** The words that start the error message, such as "the value to hash is". */
type ErrorSubject = string

export const tooDeepError = (subject: ErrorSubject): RangeError =>
  new RangeError(`eqby: ${subject} nested or linked too deeply. ${LIMIT_TEXT}`)

export const isTooDeep = (error: unknown): boolean =>
  error instanceof RangeError && error.message.endsWith(LIMIT_TEXT)

export function checkDepth(depth: number, subject: ErrorSubject): void {
  if (depth >= MAX_DEPTH) throw tooDeepError(subject)
}

/** Whether the engine threw this because the stack was full. */
export function isStackOverflow(error: unknown): boolean {
  const message = String((error as Partial<Error> | null | undefined)?.message)
  return message.startsWith('Maximum call stack') || message === 'too much recursion'
}

/**
 * Turns a stack overflow deep in a value into eqby's own error. Near the top, an overflow comes
 * from the user's own recursion, and is returned unchanged like any other error.
 */
export const explainOverflow = (error: unknown, depth: number, subject: ErrorSubject): unknown =>
  depth >= SHALLOW && isStackOverflow(error) ? tooDeepError(subject) : error
