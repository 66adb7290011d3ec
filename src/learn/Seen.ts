import { kindOf } from '../structural/kindOf.js'
import { ARRAY, RECORD } from '../structural/kinds/containers.js'
import { DATE } from '../structural/kinds/wrappers.js'
import { isObject, peek } from '../typeclass/objects.js'
import { mayChangeKind } from '../typeclass/protocol.js'
import { SHORTCUT_DEPTH } from '../walk/hashing.js'

/** The keys of a record in their order, and what was seen under each. */
export interface Layout {
  readonly keys: readonly string[]
  readonly values: readonly Seen[]
}

/** Each layout is one more guard to try. A tagged union seldom has more. */
const MOST_LAYOUTS = 4
const MOST_KEYS = 32
const ITEMS_TO_SAMPLE = 4

/** What is learnt runs with no walk. These limits keep it a small tree, and rule out a cycle. */
export interface Room {
  objects: number
  readonly depth: number
  readonly arrays: number
}

/** A shape may have one more below it, learnt later, and both must fit in a hash's shortcut. */
const roomForOneValue = (): Room => ({ objects: 200, depth: SHORTCUT_DEPTH / 2, arrays: 3 })

/** What one place in a value has been seen to hold. */
export class Seen {
  /** The `typeof` of each value. */
  readonly types = new Set<string>()
  date = false
  /** For arrays: what their items were. */
  items: Seen | undefined
  readonly layouts: Layout[] = []
  /** Whether a value was too large or too deep to learn from. */
  unruly = false

  get primitive(): boolean {
    return this.types.size > 0 && !this.types.has('object')
  }

  observe(value: unknown): void {
    try {
      this.unruly ||= !this.add(value, roomForOneValue(), 0, 0)
    } catch {
      // A proxy that throws is for the operation to meet, if it looks that far.
      this.unruly = true
    }
  }

  /** `false` if the value does not fit in the room. */
  private add(value: unknown, room: Room, depth: number, arrays: number): boolean {
    this.types.add(value === null ? 'null' : typeof value)
    if (!isObject(value)) return true
    if (--room.objects < 0 || depth >= room.depth) return false
    const kind = kindOf(value)
    this.date ||= kind === DATE
    if (kind === ARRAY && arrays < room.arrays) {
      const items = (this.items ??= new Seen())
      const length = Math.min((value as unknown[]).length, ITEMS_TO_SAMPLE)
      const sample = Array.from({ length }, (_, i) => peek(value, i))
      return sample.every(item => items.add(item, room, depth + 1, arrays + 1))
    }
    const keys = kind === RECORD ? Object.keys(value) : undefined
    const layout = keys && !keys.some(mayChangeKind) && layoutFor(this.layouts, keys)
    return (
      !layout ||
      layout.values.every((seen, i) => seen.add(peek(value, keys[i]!), room, depth + 1, arrays))
    )
  }
}

/** Finds the layout with these keys, or adds it if there is room. */
export function layoutFor(layouts: Layout[], keys: readonly string[]): Layout | undefined {
  const known = layouts.find(
    it => it.keys.length === keys.length && it.keys.every((key, i) => key === keys[i]),
  )
  if (known || layouts.length >= MOST_LAYOUTS || keys.length > MOST_KEYS) return known
  layouts.push({ keys, values: keys.map(() => new Seen()) })
  return layouts.at(-1)
}
