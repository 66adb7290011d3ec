/** An entry of a `PairMap`. Its key is `a`, `b` and `rule` together. */
export interface PairEntry {
  readonly a: object
  readonly b: unknown
  /** The `partOps` of the step. The same pair can have another result under other operations. */
  readonly rule: unknown
  /** Set by the map: the previous entry with the same `a` and `b`. */
  older: PairEntry | undefined
}

/**
 * Only this many entries are held weakly, because a large `WeakMap` is several times slower than a
 * `Map`.
 */
const MAX_WEAK_ENTRIES = 500_000

/** The entries for one `a`. Most objects are paired with only one other, and need no map by `b`. */
type Entries<Entry> = Entry | Map<unknown, Entry>

/**
 * Stores the memos of a walk, and finds the newest one for a key. The first `MAX_WEAK_ENTRIES`
 * entries are held weakly by `a`, so that temporary objects made by accessors can be collected
 * before the call ends.
 */
export class PairMap<Entry extends PairEntry> {
  private weak: WeakMap<object, Entries<Entry>> | undefined
  private weakLeft = MAX_WEAK_ENTRIES
  private readonly strong = new Map<object, Entries<Entry>>()

  get(a: object, b: unknown, rule: unknown): Entry | undefined {
    const found = this.strong.get(a) ?? this.weak?.get(a)
    let entry: PairEntry | undefined = found instanceof Map ? found.get(b) : found
    while (entry && (entry.b !== b || entry.rule !== rule)) entry = entry.older
    return entry as Entry | undefined
  }

  /**
   * Pass `isHeld` if the caller keeps a reference to the entry, in which case holding it weakly
   * would gain nothing.
   */
  add(entry: Entry, isHeld = false): Entry {
    const strong = this.strong.get(entry.a)
    const found = strong ?? this.weak?.get(entry.a)
    const byB = found instanceof Map ? found : found && new Map([[found.b, found]])
    entry.older = byB?.get(entry.b)
    const byA =
      isHeld || strong || --this.weakLeft < 0 ? this.strong : (this.weak ??= new WeakMap())
    byA.set(entry.a, byB?.set(entry.b, entry) ?? entry)
    return entry
  }
}
