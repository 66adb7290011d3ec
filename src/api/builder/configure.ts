import { settings } from '../../core/compile/settings.js'
import { BOOLEAN, checkOptions } from '../../core/internal/check.js'

/**
 * Changes global settings. `jit: false` stops eqby from trying to generate code, so that a Content
 * Security Policy reports no violation. Results stay the same. Call it before using any instance.
 *
 * @example
 * import { configure } from 'eqby'
 *
 * configure({ jit: false })
 */
export function configure(options: { readonly jit?: boolean | undefined }): void {
  checkOptions('configure', options, { jit: BOOLEAN })
  settings.jit = options.jit ?? settings.jit
}
