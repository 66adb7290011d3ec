/** Items without a hash have no quick way to pair off. In `keyedBy`, their keys tell which pairs to try first. */
import type { Get } from '../field/data.js'
import { attempt, unlessRefused } from '../internal/refusal.js'
import type { Hashing } from '../typeclass/instances.js'
import { STRUCTURAL } from './structural.js'

/** Up to this many items, it is cheap to try every pair. */
const FEW_ITEMS = 16

/** It tries to hash an item, since `lazy` has a `hash` even if its instance has none. */
export const needsKeys = (hash: Hashing, items: readonly unknown[]): boolean =>
  items.length > FEW_ITEMS && unlessRefused(() => hash(items[0])) === undefined

/** The key is only a hint, so one that throws counts as 0. */
export const hashOfKey =
  (keyOf: Get): Hashing =>
  item =>
    attempt(() => STRUCTURAL.hash(keyOf(item))) ?? 0
