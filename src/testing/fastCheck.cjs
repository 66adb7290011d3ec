// fast-check is an optional peer, and the checks are synchronous. Only `require` can load it on
// demand, so this one file is CommonJS in both builds.
exports.loadFastCheck = () => {
  try {
    return require('fast-check')
  } catch (cause) {
    throw new Error('eqby/testing: to sample an arbitrary, install fast-check.', { cause })
  }
}
