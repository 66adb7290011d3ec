/**
 * What is known of the secrets in one output, which is one text or one row of a report.
 *
 * Law: all of it hangs on the output, and ends with the outermost call.
 */
import type { Column } from '../../field/Column.js'
import type { Printer } from '../../typeclass/instances.js'
import { currentOutput, inOneOutput } from '../../walk/printing.js'
import type { Searched, Stop } from './search.js'

/** A property that a secret or masked field is made from. */
export interface Protection {
  /** The value of that field. */
  readonly secret: unknown
  /** What stands for the property, if the field masks it just as it is. */
  readonly mask: Printer | undefined
  /** The computed fields that read it, by `idOf`. `undefined` is for any other reason. */
  readonly readers: Set<string | undefined>
}

/** An object has marks if it holds a secret, or lies on the way to one. */
export class Marks {
  readonly protections = new Map<PropertyKey, Protection>()
  /** The properties that are protected, or lead to one that is. */
  readonly read = new Set<PropertyKey>()
  /** Secrets that are `#private` fields, which only a getter can give away. */
  readonly privates: unknown[] = []
  /** Secrets that came from a place that could not be seen, and so are known by value only. */
  readonly unplaced: unknown[] = []
  /** Its own secret and masked fields, under any list. */
  readonly fields: Column[] = []
  /** Whether a secret may be made from any property. */
  unknown = false
  /** Whether the secret of another object lies in this one. */
  inner = false
  /** The properties that are themselves such a secret, and no mere source of one. */
  readonly innerKeys: PropertyKey[] = []
}

/** What holds for one row only. */
export class Notes {
  /** The objects whose own declarations are marked, and the parts whose secrets are. */
  readonly marked = new Set<object>()
  /** The objects whose `toString` has been called, and the text that a field list then made of each. */
  readonly listTexts = new Map<unknown, string | undefined>()
  /** Those whose `toString` has failed on the censored object. To try again would double at each level. */
  readonly failed = new Set<object>()

  constructor(
    readonly marks = new Map<unknown, Marks>(),
    /** The real object behind each censored one. */
    readonly reals = new Map<unknown, object>(),
    /** The values of all the secret and masked fields that protect something. */
    readonly secrets = new Set<unknown>(),
  ) {}
}

/** What searches have found. It holds for all rows of a call, so what they share is read once. */
export class Findings {
  /** The objects with no secret anywhere inside. */
  readonly clean = new Set<unknown>()
  /** For an object with a secret far inside: the objects that were found in it on the way there. */
  readonly reached = new Map<unknown, ReadonlySet<unknown>>()
  readonly stops = new Map<Searched, Map<unknown, Stop>>()
  /** The number of searches that did not end in a clean value. */
  misses = 0
}

/** Most outputs have no secret, and so make no notes. */
export const notesIfAny = (): Notes | undefined => currentOutput()?.notes as Notes | undefined

export const notes = (): Notes => ((currentOutput() ?? {}).notes ??= new Notes()) as Notes

export const findings = (): Findings =>
  ((currentOutput() ?? {}).findings ??= new Findings()) as Findings

/** Runs `write` as one row. */
export type InRow = <Result>(write: () => Result) => Result

/**
 * Rule 1, second half: protection never reaches across to another row, so each row has notes of its
 * own. The rows of one `InRow` share their findings, and so must not change in between.
 */
export function rowByRow(): InRow {
  let found: object | undefined
  return write =>
    inOneOutput(() => {
      const output = currentOutput()!
      // A report that a `toString` makes still keeps the secrets of the value around it.
      const outer = notesIfAny()
      output.notes = outer && new Notes(outer.marks, outer.reals, outer.secrets)
      output.findings = found
      const result = write()
      found = output.findings
      return result
    })
}

export const hasMarks = (): boolean => Boolean(notesIfAny()?.marks.size)

export const marksOn = (value: unknown): Marks | undefined => notesIfAny()?.marks.get(value)

/** The marks of an object, made if it has none. */
export function mark(object: object): Marks {
  const { marks } = notes()
  const { clean } = findings()
  if (clean.has(object)) clean.clear()
  return marks.get(object) ?? marks.set(object, new Marks()).get(object)!
}

export const protectionOf = (object: unknown, key: PropertyKey): Protection | undefined =>
  marksOn(object)?.protections.get(key)

/** An array with a protected item is withheld as a whole. */
export const hasProtected = (object: unknown): boolean => Boolean(marksOn(object)?.protections.size)

export const uncensored = (value: unknown): unknown => notesIfAny()?.reals.get(value) ?? value
