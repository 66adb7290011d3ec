/** What one output knows about where its secrets lie. It is dropped when the output ends. */
import type { Printer } from '../typeclass/instances.js'
import type { Shape } from '../typeclass/Shape.js'
import { currentOutput } from '../walk/printing.js'

/** An object has marks if it holds a secret, or lies on the way to one. */
export class Marks {
  /** The properties that a secret is made from, each with that secret. */
  readonly hidden = new Map<PropertyKey, unknown>()
  /** The properties that lead to a secret, or are hidden. */
  readonly touched = new Set<PropertyKey>()
  /** For a property that is masked as it is, and no secret otherwise: its mask. */
  readonly masks = new Map<PropertyKey, Printer | undefined>()
  /** Secrets that are `#private` fields, which only a getter can give away. */
  readonly privates: unknown[] = []
  /** Secrets that came from a place that could not be seen, and so are known by value only. */
  readonly unplaced: unknown[] = []
  /** Whether such a secret may be made from any property. */
  unknown = false
  /** Whether the secret of another object lies in this one. */
  inner = false
}

export class Notes {
  readonly marks = new WeakMap<object, Marks>()
  /** For each object, the shapes under which its secrets are marked. */
  readonly marked = new WeakMap<object, Set<Shape>>()
  /** The objects whose own declaration has been read. */
  readonly declared = new WeakSet<object>()
  /** Objects that are known to have no secret anywhere inside. */
  clean = new WeakSet<object>()
  /** The real object behind each veil. */
  readonly veiled = new WeakMap<object, object>()
  hasMarks = false
}

/** Most outputs have no secret, and so make no notes. */
export const notesIfAny = (): Notes | undefined => currentOutput()?.notes as Notes | undefined

export function notes(): Notes {
  const output = currentOutput()
  return output ? ((output.notes ??= new Notes()) as Notes) : new Notes()
}

export const marksOn = (value: unknown): Marks | undefined =>
  notesIfAny()?.marks.get(value as object)

/** The marks of an object, made if it has none. */
export function mark(object: object): Marks {
  const all = notes()
  let marks = all.marks.get(object)
  if (marks) return marks
  all.marks.set(object, (marks = new Marks()))
  all.hasMarks = true
  if (all.clean.has(object)) all.clean = new WeakSet()
  return marks
}

export const isHidden = (object: unknown, key: PropertyKey): boolean =>
  marksOn(object)?.hidden.has(key) === true

/** An array with a secret item is withheld as a whole. */
export function hasHidden(object: unknown): boolean {
  const hidden = marksOn(object)?.hidden
  return hidden !== undefined && hidden.size > Number(hidden.has('length'))
}

export const unveiled = (value: unknown): unknown =>
  notesIfAny()?.veiled.get(value as object) ?? value
