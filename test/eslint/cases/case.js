/** Cases that must give no report. */
export const sound = (...codes) => codes.map(code => ({ code }))

/** A case that must give one report. A suggestion is its id, a piece of the code, and its replacement. */
export const slip = (code, error, ...suggestions) => ({
  code,
  errors: [
    {
      ...(typeof error === 'string' ? { messageId: error } : error),
      suggestions: suggestions.map(([messageId, from, to]) => ({ messageId, from, to })),
    },
  ],
})

/** Gives each case the same flags. runCases.js says what they mean. */
export const where = (flags, ...cases) => cases.flat().map(it => ({ ...it, ...flags }))
