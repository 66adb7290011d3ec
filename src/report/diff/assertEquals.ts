import { checkOptions } from '../../core/internal/check.js'
import { safeValueOf } from '../read/cell.js'
import { DIFF_CHECKS, type DiffOptions, inOneReport, rootPairOf } from './diff.js'
import { reportOn } from './diffReport.js'

/**
 * This has the properties of Node's `AssertionError`, which test runners recognize, but also works
 * in a browser.
 */
class AssertionError extends Error {
  readonly code = 'ERR_ASSERTION'

  constructor(
    message: string,
    readonly expected: unknown,
    readonly actual: unknown,
  ) {
    super(message)
  }

  override get name(): string {
    return 'AssertionError'
  }
}

/**
 * Throws an `AssertionError` with the `diffReport` unless the two values are equal. The error has
 * `expected` and `actual`, which are text if the values hold a secret or masked field.
 *
 * @example
 * import { assertEquals } from 'eqby/report'
 *
 * assertEquals({ tags: ['a'] }, { tags: ['a'] })
 */
export function assertEquals<A>(
  expected: A | null | undefined,
  actual: A | null | undefined,
  options: DiffOptions<A> = {},
): void {
  checkOptions('assertEquals', options, DIFF_CHECKS)
  const root = rootPairOf(expected, actual, options)
  const error = inOneReport(() => {
    const report = reportOn(root, options)
    if (report === undefined) return undefined
    return new AssertionError(
      `The expected value (first) and the actual value (second) are not equal.\n\n${report}\n`,
      safeValueOf(root.column, expected),
      safeValueOf(root.column, actual),
    )
  })
  if (!error) return
  // The stack should start at the failing test.
  ;(Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(
    error,
    assertEquals,
  )
  throw error
}
