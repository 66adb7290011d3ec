/** A record about an object `a`, something that it is paired with, and the rule that they go by. */
export interface PairEntry {
  readonly a: object
  readonly b: unknown
  readonly rule: unknown
  /** The map's own link: an older entry with the same `a` and `b`. */
  older: PairEntry | undefined
}

/** A large `WeakMap` is several times slower than a `Map`. */
const MOST_WEAK = 500_000

/** Most objects are paired with one other only, and need no second map, by `b`. */
type Entries<Entry> = Entry | Map<unknown, Entry>

/**
 * Finds entries by their `a`, `b` and `rule`. The newest counts. The first entries go when their `a`
 * does, so that what an accessor makes is not kept until the call ends.
 */
export class PairMap<Entry extends PairEntry> {
  private weak: WeakMap<object, Entries<Entry>> | undefined
  private weakLeft = MOST_WEAK
  private readonly kept = new Map<object, Entries<Entry>>()

  get(a: object, b: unknown, rule: unknown): Entry | undefined {
    const found = this.kept.get(a) ?? this.weak?.get(a)
    let entry: PairEntry | undefined = found instanceof Map ? found.get(b) : found
    while (entry && (entry.b !== b || entry.rule !== rule)) entry = entry.older
    return entry as Entry | undefined
  }

  /** `isHeld` if the caller holds on to the entry anyway. */
  add(entry: Entry, isHeld = false): Entry {
    const kept = this.kept.get(entry.a)
    const found = kept ?? this.weak?.get(entry.a)
    const byB = found instanceof Map ? found : found && new Map([[found.b, found]])
    entry.older = byB?.get(entry.b)
    const byA = isHeld || kept || --this.weakLeft < 0 ? this.kept : (this.weak ??= new WeakMap())
    byA.set(entry.a, byB?.set(entry.b, entry) ?? entry)
    return entry
  }
}
