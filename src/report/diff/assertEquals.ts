import { checkOptions } from '../../core/internal/check.js'
import { safeValueOf } from '../read/cell.js'
import { DIFF_CHECKS, type DiffOptions, inOneReport, rootPairOf } from './diff.js'
import { reportOn } from './diffReport.js'

/** Shaped like Node's, which test runners know, but at home in a browser too. */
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
 * Throws the `diffReport` as an `AssertionError` unless the two are equal. The error has `expected`
 * and `actual`, as text if the values hold a secret or masked field.
 *
 * @example
 * assertEquals(ada, { ...ada }, { using: employee })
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
