/** What a walk knows about one object, or one pair, under one relation. */
export interface Note {
  /** `undefined` once withdrawn. */
  result: unknown
  /** Whether anything has relied on the result. */
  used: boolean
  /** The length of the trail when the note was made. */
  readonly mark: number
}

interface Shared {
  /** How many objects the running operations are inside of. */
  depth: number
  /** Objects visited and not yet covered by a note. */
  steps: number
  notes?: Map<unknown, Map<unknown, Map<unknown, Note>>> | undefined
  /** Notes on pairs, oldest first: each may rest on an earlier assumption. */
  trail: Note[]
  /** Whether a hash is running further up the stack. */
  hashing: boolean
  /** The object being printed. */
  printing?: unknown
  /** `[Circular]` marks printed in this walk. */
  circulars: number
  /** Changes whenever a hash meets a cycle. */
  cycles: number
  /** Changes whenever printing leaves out or masks a field. */
  concealed: number
  jit: boolean
  /** The calls after which an operation is worth compiling. */
  hot: number
  /** The further calls during which its values are watched first. */
  watch: number
  /** Counts identities and compiled functions. */
  serial: number
  readonly identities: WeakMap<object, number>
  ranks?: WeakMap<object, string>
}

function locate(): Shared {
  const key = Symbol.for('eqby/shared/1')
  const fresh: Shared = {
    depth: 0,
    steps: 0,
    trail: [],
    hashing: false,
    circulars: 0,
    cycles: 0,
    concealed: 0,
    jit: true,
    hot: 200,
    watch: 20,
    serial: 0,
    identities: new WeakMap(),
  }
  // This does nothing if the key is taken, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh })
  return (globalThis as { [key]?: Shared })[key] ?? fresh
}

/**
 * All mutable state. A program can load the ES module and the CommonJS build together, and a
 * cycle can run through both, so the two share it.
 */
export const shared: Shared = /* @__PURE__ */ locate()
