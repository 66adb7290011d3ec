import { sharedAs } from '../internal/shared.js'

/** The settings for code generation. */
export const settings = /* @__PURE__ */ sharedAs('settings', {
  jit: true,
  /**
   * An operation is compiled after this many calls. Together, those calls take about as long as
   * compiling does.
   */
  hot: 12_000,
  /** Numbers the compiled functions. */
  serial: 0,
})
