const share = Number(process.env.SHARE_OF_RUNS ?? 1)

/** How often to try a property. The quick run and mutation testing take a share of the cases. */
export const runs = count => Math.ceil(count * share)

/** For `test.runIf`: a test that takes seconds is left to `npm run test:slow`. */
export const isFullRun = share === 1

/** All the rows of a costly table in the full run, or else every fourth, from the one at `turn`. */
export const someOf = (rows, turn = 0) =>
  isFullRun ? rows : rows.filter((_, i) => i % 4 === turn % 4)
