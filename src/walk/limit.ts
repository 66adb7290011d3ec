/** The depth limit of the operations that need a frame of the call stack for each level. */

const MAX_DEPTH = 2048

/** Small values end above this depth, and so the walks do their book-keeping only below it. */
export const SHALLOW = 32

/** The result for a subtree of more objects than this is noted, in case the subtree is shared. */
export const COSTLY = 128

/** The items of an array count too, since compiled code goes through them without the walk. */
export const stepsFor = (value: object): number => (Array.isArray(value) ? value.length + 1 : 1)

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
