import { sharedAs } from '../internal/shared.js'

/** The settings for code generation. */
export const settings = /* @__PURE__ */ sharedAs('settings', {
  jit: true,
  /** The calls after which an operation is compiled. By then they have cost about as much as that will. */
  hot: 12_000,
  serial: 0,
})
