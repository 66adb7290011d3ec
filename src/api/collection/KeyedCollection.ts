import { INSPECT } from '../../core/internal/protocol.js'
import { KEYED_BY } from '../../core/internal/shared.js'
import { showOf } from '../../core/print/list.js'
import { containsSecret, protectSecrets } from '../../core/print/secrets/index.js'
import { show } from '../../core/print/show.js'
import type { Hash, Instance, Printer } from '../../core/typeclass/instances.js'
import { inOneOutput } from '../../core/walk/printing.js'
import { iterate } from './iterate.js'
import { Table } from './Table.js'

type Inspect = (value: unknown, options: object) => string

/** Returns what `console.log` should print in place of a key or a value. */
export type PrintMapper = (it: unknown) => unknown

const inspecting = /* @__PURE__ */ new Set<unknown>()

/** A native `Set` and `Map` store `0` for `-0`. */
export const normalized = <K>(key: K): K => (key === 0 ? (0 as K) : key)

/**
 * Exposes the content as an own property. `assert.deepStrictEqual` sees only own properties, and
 * would otherwise find any two collections equal.
 */
const CONTENT: PropertyDescriptor = {
  enumerable: true,
  get(this: { toNative(): object }) {
    return this.toNative()
  },
}

/** What `HashSet` and `HashMap` have in common. */
export abstract class KeyedCollection<K, V> {
  readonly #table: Table<K, V>
  readonly #instance: Hash<K>

  protected constructor(where: string, instance: Hash<K>) {
    this.#table = new Table(where, instance)
    this.#instance = instance
    // This name is unlikely to collide with a member of a subclass.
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

  /**
   * @internal It returns `never`, so that callers can declare the native iterator type of the
   * user's `lib`.
   */
  protected iterate(read: (key: K, position: number) => unknown): never {
    const table = this.#table
    return iterate(table, position => read(table.keys[position] as K, position)) as never
  }

  /** @internal Returns a native collection with the same content, mapped by these functions. */
  protected abstract toNative(shownKey?: PrintMapper, shownValue?: PrintMapper): object

  /**
   * Returns a native collection in which each key or value that holds a secret is replaced by its
   * redacted text.
   */
  #withoutSecrets(): object {
    const { instance, show: showOwn } = this[KEYED_BY]
    const showKey = protectSecrets(this) ? showOwn : show
    // The text must be made now, while the secrets are protected.
    const raw = (text: string): object => ({ [INSPECT]: () => text })
    return this.toNative(
      key => (containsSecret(key, instance as Instance) ? raw(showKey(key)) : key),
      value => (containsSecret(value) ? raw(show(value)) : value),
    )
  }

  /** @internal Prints as the native collection does, but hides secrets. */
  [INSPECT](depth: number | null, options: object, inspect?: Inspect): string {
    if (!inspect) return this.toString()
    if (inspecting.has(this)) return '[Circular]'
    inspecting.add(this)
    try {
      const native = inOneOutput(() => this.#withoutSecrets())
      return inspect(native, { ...options, depth }).replace(/Set|Map/, 'Hash$&')
    } finally {
      inspecting.delete(this)
    }
  }
}
