// Vite turns `export { a } from` into a getter that catches every error and returns undefined. If the
// stack overflows in that getter, a test of the depth limit sees "undefined is not a function".
// The getters for `export * from` let the error through.

/** A Vite plugin that uses `export *` in the index of secrets, which printing reads at every level. */
export const plainReExports = {
  name: 'plain-re-exports',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('/print/secrets/index.ts')
      ? code.replace(/^export \{.*\} from/gm, 'export * from')
      : null,
}
