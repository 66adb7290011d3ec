/** How deep the walks go. */

/** The limit of the operations that need a frame of the call stack for each level. */
export const MAX_DEPTH = 2048

/** Small values end above this depth, and so the walks do their book-keeping only below it. */
export const SHALLOW = 32

/** An array of up to this many items is short: compiled code goes through it without a walk. */
export const SHORT_ARRAY = 32

const LIMIT = `The limit is ${MAX_DEPTH} levels, or the call stack.`

/** Who goes too deep: the start of the error's message. */
type Culprit = string

export const tooDeep = (culprit: Culprit): RangeError =>
  new RangeError(`eqby: ${culprit} nested or linked too deeply. ${LIMIT}`)

export const isTooDeep = (error: unknown): boolean =>
  error instanceof RangeError && error.message.endsWith(LIMIT)

export function checkDepth(depth: number, culprit: Culprit): void {
  if (depth >= MAX_DEPTH) throw tooDeep(culprit)
}

/** Whether the engine threw this because the stack was full. */
export function isOverflow(error: unknown): boolean {
  const message = String((error as Partial<Error> | null | undefined)?.message)
  return message.startsWith('Maximum call stack') || message === 'too much recursion'
}

/** Near the top, an overflow is the user's own recursion, and passes like any error of theirs. */
export const explainOverflow = (error: unknown, depth: number, culprit: Culprit): unknown =>
  depth >= SHALLOW && isOverflow(error) ? tooDeep(culprit) : error
