import { settings } from '../../core/compile/settings.js'
import { BOOLEAN, checkOptions } from '../../core/internal/check.js'

/**
 * `jit: false` stops every attempt to generate code, and so every report from a Content Security
 * Policy. Results are the same. Call it before using any instance.
 *
 * @example
 * configure({ jit: false })
 */
export function configure(options: { readonly jit?: boolean | undefined }): void {
  checkOptions('configure', options, { jit: BOOLEAN })
  settings.jit = options.jit ?? settings.jit
}
