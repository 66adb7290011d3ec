// Counts what an operation reads, so that a blow-up fails at once and does not hang.

const TOO_MANY = 'The limit on reads is passed.'

let readsLeft = Infinity

const isContainer = value =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)

/**
 * Turns each property that `root` can reach and that holds an object into a getter that counts.
 * Returns the number of those links.
 */
export function meter(root) {
  let links = 0
  const found = new Set([root].filter(isContainer))
  for (const object of found) {
    if (object instanceof Set || object instanceof Map) {
      for (const part of [...object.keys(), ...object.values()].filter(isContainer)) found.add(part)
    }
    for (const [key, value] of Object.entries(object).filter(([, it]) => isContainer(it))) {
      const get = () => {
        if (--readsLeft < 0) throw new Error(TOO_MANY)
        return value
      }
      Object.defineProperty(object, key, { get })
      found.add(value)
      links++
    }
  }
  return links
}

/** Returns the number of times that `run` reads a metered link, and throws at the first past `limit`. */
export function countReads(limit, run) {
  readsLeft = limit
  try {
    run()
    // In case the error was caught on its way out.
    if (readsLeft < 0) throw new Error(TOO_MANY)
    return limit - readsLeft
  } finally {
    readsLeft = Infinity
  }
}
