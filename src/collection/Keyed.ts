import { showOf } from '../print/list.js'
import { conceals, shapeFor } from '../print/lists.js'
import { show } from '../print/show.js'
import type { Hash, Instance, Printer } from '../typeclass/instances.js'
import { INSPECT, KEYED_BY } from '../typeclass/protocol.js'
import { iterate } from './iterate.js'
import { Table } from './Table.js'

type Inspect = (value: unknown, options: object) => string

const inspecting = /* @__PURE__ */ new Set<unknown>()

/** A native `Set` and `Map` store `0` for `-0`. */
export const normalized = <K>(key: K): K => (key === 0 ? (0 as K) : key)

/** `assert.deepStrictEqual` sees own properties only, and would find any two collections equal. */
const CONTENT: PropertyDescriptor = {
  enumerable: true,
  get(this: { toNative(shown: (key: unknown) => unknown): object }) {
    return this.toNative(key => key)
  },
}

/** What `HashSet` and `HashMap` have in common. */
export abstract class Keyed<K, V> {
  readonly #table: Table<K, V>
  readonly #instance: Hash<K>

  protected constructor(where: string, instance: Hash<K>) {
    this.#table = new Table(where, instance)
    this.#instance = instance
    // The key is one that no subclass would give to a member.
    Object.defineProperty(this, 'eqby/content', CONTENT)
  }

  /** @internal */
  protected get table(): Table<K, V> {
    return this.#table
  }

  /** @internal */
  get [KEYED_BY](): { readonly instance: Hash<K>; readonly show: Printer } {
    return { instance: this.#instance, show: showOf(this.#instance as Instance) }
  }

  get size(): number {
    return this.#table.size
  }

  has(key: K): boolean {
    return this.#table.find(key) >= 0
  }

  delete(key: K): boolean {
    return this.#table.delete(key)
  }

  clear(): void {
    this.#table.clear()
  }

  toString(): string {
    return show(this)
  }

  /** @internal The result is typed by the caller, as the native iterator of the user's `lib`. */
  protected iterate(read: (key: K, position: number) => unknown): never {
    const table = this.#table
    return iterate(table, position => read(table.keys[position] as K, position)) as never
  }

  /** @internal A native collection with the same content, its keys passed through `shown`. */
  protected abstract toNative(shown: (key: K) => unknown): object

  /** @internal Prints as the native collection does, but keeps the secrets of the instance. */
  [INSPECT](depth: number | null, options: object, inspect?: Inspect): string {
    if (!inspect) return this.toString()
    if (inspecting.has(this)) return '[Circular]'
    const { instance, show: print } = this[KEYED_BY]
    const shown = (key: K): unknown =>
      conceals(shapeFor(instance as Instance), key) ? { [INSPECT]: () => print(key) } : key
    inspecting.add(this)
    try {
      return inspect(this.toNative(shown), { ...options, depth }).replace(/Set|Map/, 'Hash$&')
    } finally {
      inspecting.delete(this)
    }
  }
}
