/**
 * State that the ES module and the CommonJS build have in common. A program can load both, and a
 * cycle can run through both. The number in the key changes with the layout of the state.
 */
export function sharedAs<State extends object>(name: string, fresh: State): State {
  const key = Symbol.for(`eqby/${name}/4`)
  // This does nothing if the key is taken, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh })
  return (Reflect.get(globalThis, key) as State | undefined) ?? fresh
}

/** The settings for code generation. */
export const shared = /* @__PURE__ */ sharedAs('settings', {
  jit: true,
  /** The calls after which an operation is compiled. By then they have cost about as much as that will. */
  hot: 12_000,
  serial: 0,
})
