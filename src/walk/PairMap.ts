/** A record about an object `a`, something that it is paired with, and the rule that they go by. */
export interface PairEntry {
  readonly a: object
  readonly b: unknown
  readonly rule: unknown
  /** The map's own link: an older entry with the same `a` and `b`. */
  older: PairEntry | undefined
}

/** Finds entries by their `a`, `b` and `rule`. The newest counts. */
export class PairMap<Entry extends PairEntry> {
  /** Most objects are paired with one other only, and need no second map, by `b`. */
  private readonly byA = new Map<object, Entry | Map<unknown, Entry>>()

  get(a: object, b: unknown, rule: unknown): Entry | undefined {
    const found = this.byA.get(a)
    let entry: PairEntry | undefined = found instanceof Map ? found.get(b) : found
    while (entry && (entry.b !== b || entry.rule !== rule)) entry = entry.older
    return entry as Entry | undefined
  }

  add(entry: Entry): Entry {
    const found = this.byA.get(entry.a)
    const byB = found instanceof Map ? found : found && new Map([[found.b, found]])
    entry.older = byB?.get(entry.b)
    this.byA.set(entry.a, byB?.set(entry.b, entry) ?? entry)
    return entry
  }
}
