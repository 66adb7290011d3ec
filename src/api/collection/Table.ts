import { equalsOf, hashOf } from '../../core/equality/structural.js'
import { can, check, type Check } from '../../core/internal/check.js'
import { compareOf } from '../../core/order/compareOf.js'
import type { Comparer, Equality, Hashing, Instance } from '../../core/typeclass/instances.js'
import { hashIndependently } from '../../core/walk/hashing.js'
import { Bucket } from './Bucket.js'

/** Replaces a deleted key in `keys`, until the gaps are closed. */
export const GAP = /* @__PURE__ */ Symbol('gap')

/**
 * The period between two renumberings of the positions. An iterator follows the chain of eras to
 * update its own position.
 */
export interface Era {
  next?: Era
  /**
   * The positions that were removed when this era ended, in order, or `undefined` after `clear`.
   */
  removed?: readonly number[]
}

const EMPTY = 0
const SHARED = -1
const INITIAL_BITS = 3

/**
 * A hash table that keeps insertion order. Keys and values are stored in arrays. The index is one
 * typed array with linear probing, and each slot has two numbers: a hash, and the key's position
 * plus one. If several keys have the same hash, their one slot holds `SHARED` in place of a
 * position, and a bucket lists the positions.
 *
 * The user's `hash`, `equals` and `compare` run before anything is changed, so the table stays
 * valid if they throw. Resizing does not call them.
 */
export class Table<K, V = never> {
  size = 0
  keys: (K | typeof GAP)[] = []
  /** Empty in a set. */
  values: (V | undefined)[] = []
  era: Era = {}
  private slots = new Int32Array(2 << INITIAL_BITS)
  private shift = 32 - INITIAL_BITS
  private usedSlots = 0
  private buckets: Map<number, Bucket> | undefined
  /**
   * It is random, so that no fixed set of distinct hashes collides in every table. It does not
   * affect results.
   */
  private readonly multiplier = (Math.random() * 2 ** 32) | 1
  private readonly hash: Hashing
  private readonly equals: Equality
  private readonly compare: Comparer | undefined

  constructor(where: string, instance: unknown) {
    checkHash(where, instance)
    const hash = hashOf(instance)
    // A getter may use a table while another value is being hashed, and that must not affect the
    // key's hash.
    this.hash = key => hashIndependently(hash, key)
    this.equals = equalsOf(instance)
    this.compare = can(instance, 'compare') ? compareOf(instance) : undefined
  }

  /** Makes room for this many keys at once, which avoids repeated resizing. */
  reserve(count: number): void {
    const shift = Math.clz32(count + count / 3)
    if (shift < this.shift) this.resize(shift)
  }

  /** Returns the slot at which probing for this hash starts. */
  private firstSlot(hash: number): number {
    const product = Math.imul(hash, this.multiplier)
    return (Math.imul(product ^ (product >>> 16), 0x9e3779b1) >>> this.shift) << 1
  }

  /** Returns the slot that holds the hash, or the empty slot where it belongs. */
  private probe(hash: number): number {
    const { slots } = this
    let slot = this.firstSlot(hash)
    while (slots[slot + 1] !== EMPTY && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1)
    return slot
  }

  /** Returns the position of the key, or -1. */
  find(key: K): number {
    const hash = this.hash(key)
    const entry = this.slots[this.probe(hash) + 1]!
    if (entry === EMPTY) return -1
    if (entry !== SHARED) return this.equals(this.keys[entry - 1], key) ? entry - 1 : -1
    const bucket = this.buckets!.get(hash)!
    const at = bucket.search(key, this.keys)
    return at < 0 ? -1 : bucket.positions[at]!
  }

  /** Returns the position of the key, after appending it if no equal key is present. */
  intern(key: K): number {
    const hash = this.hash(key)
    const slot = this.probe(hash)
    const entry = this.slots[slot + 1]!
    const position = this.keys.length
    if (entry === EMPTY) {
      this.slots[slot] = hash
      this.slots[slot + 1] = position + 1
      // The table grows when more than three quarters of its slots are used.
      if (++this.usedSlots * 8 > this.slots.length * 3) this.resize(this.shift - 1)
    } else if (entry === SHARED) {
      const bucket = this.buckets!.get(hash)!
      const at = bucket.search(key, this.keys)
      if (at >= 0) return bucket.positions[at]!
      bucket.positions.splice(~at, 0, position)
    } else {
      if (this.equals(this.keys[entry - 1], key)) return entry - 1
      this.buckets ??= new Map()
      this.buckets.set(hash, new Bucket([entry - 1, position], this.equals, this.compare))
      this.slots[slot + 1] = SHARED
    }
    this.keys.push(key)
    this.size++
    return position
  }

  delete(key: K): boolean {
    const hash = this.hash(key)
    const slot = this.probe(hash)
    let position = this.slots[slot + 1]! - 1
    if (position + 1 === SHARED) {
      const bucket = this.buckets!.get(hash)!
      const at = bucket.search(key, this.keys)
      if (at < 0) return false
      position = bucket.positions.splice(at, 1)[0]!
      if (bucket.positions.length === 1) {
        this.slots[slot + 1] = bucket.positions[0]! + 1
        this.buckets!.delete(hash)
      }
    } else {
      if (position < 0 || !this.equals(this.keys[position], key)) return false
      this.vacate(slot)
    }
    this.keys[position] = GAP
    if (position < this.values.length) this.values[position] = undefined
    if (--this.size * 2 + 8 < this.keys.length) this.closeGaps()
    return true
  }

  clear(): void {
    this.size = this.usedSlots = 0
    this.keys = []
    this.values = []
    this.buckets = undefined
    this.slots = new Int32Array(0)
    this.resize(32 - INITIAL_BITS)
    this.era = this.era.next = {}
  }

  /**
   * Empties a slot, and moves back the later entries that probing could otherwise no longer reach.
   */
  private vacate(slot: number): void {
    const { slots } = this
    const mask = slots.length - 1
    let hole = slot
    for (let next = (hole + 2) & mask; slots[next + 1] !== EMPTY; next = (next + 2) & mask) {
      if (((next - this.firstSlot(slots[next]!)) & mask) < ((next - hole) & mask)) continue
      slots.copyWithin(hole, next, next + 2)
      hole = next
    }
    slots[hole + 1] = EMPTY
    this.usedSlots--
  }

  private resize(shift: number): void {
    const old = this.slots
    this.slots = new Int32Array(2 ** (33 - shift))
    this.shift = shift
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === EMPTY) continue
      const slot = this.probe(old[from]!)
      this.slots[slot] = old[from]!
      this.slots[slot + 1] = old[from + 1]!
    }
  }

  private closeGaps(): void {
    const { keys } = this
    const removed: number[] = []
    const moved = keys.map((key, i) => (key === GAP ? -removed.push(i) : i - removed.length))
    this.keys = keys.filter(key => key !== GAP)
    this.values = this.values.filter((_, i) => keys[i] !== GAP)
    this.resize(Math.min(Math.clz32(this.usedSlots * 2), 32 - INITIAL_BITS))
    const { slots } = this
    for (let i = 1; i < slots.length; i += 2)
      if (slots[i]! > 0) slots[i] = moved[slots[i]! - 1]! + 1
    this.buckets?.forEach(bucket => (bucket.positions = bucket.positions.map(i => moved[i]!)))
    this.era.removed = removed
    this.era = this.era.next = {}
  }
}

export const HASH_INSTANCE: Check = [
  'a Hash, with equals and hash, such as one from hashBy, derive or structural()',
  it => can(it, 'equals') && can(it, 'hash'),
]

export function checkHash(where: string, instance: unknown): asserts instance is Instance {
  check(where, 'the first argument', instance, HASH_INSTANCE)
}
