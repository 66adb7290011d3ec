/**
 * What is known about the secrets in one output. An output is one text, or one row of a report.
 *
 * All of this state is stored on the output, so none of it outlives the outermost call. Two builds
 * of eqby may share it, so its property names cannot change.
 */
import type { Column } from '../../field/Column.js'
import type { Printer } from '../../typeclass/instances.js'
import { currentOutput, inOneOutput } from '../../walk/printing.js'
import type { SearchShape, SearchNode } from './search.js'

/** Describes a protected property, which is one that a secret or masked field reads. */
export interface Protection {
  /** The value of the field that reads the property. */
  readonly secret: unknown
  /**
   * The mask to print in place of the property. It is set only if every field that protects the
   * property returns it unchanged and has this same mask.
   */
  readonly mask: Printer | undefined
  /**
   * Why the property is protected: the `fieldIdOf` of each computed field that reads it. Rule 2
   * lets a plain path print the property despite those fields. The entry `undefined` stands for any
   * other reason, to which rule 2 never applies.
   */
  readonly readers: Set<string | undefined>
}

/**
 * What is known about an object that holds a secret or leads to one. No other object has a
 * `SecretInfo`.
 */
export class SecretInfo {
  /** Its protected properties, by key. */
  readonly protections = new Map<PropertyKey, Protection>()
  /** The keys of the properties that are protected, or that lead to a protected one. */
  readonly read = new Set<PropertyKey>()
  /** The values of its secret `#private` fields. Only a getter can reveal them. */
  readonly privates: unknown[] = []
  /** The values of secrets whose source could not be traced. They are recognized by value only. */
  readonly unplaced: unknown[] = []
  /** Its own secret and masked fields, from every list that applies to it. */
  readonly fields: Column[] = []
  /** Whether a trace was incomplete or failed, so that a secret may come from any property. */
  unknown = false
  /** Whether a secret or masked field of another object reads a property of this one. */
  inner = false
  /**
   * The keys of the properties that are themselves secrets of another object's field. A property
   * that such a field only computes from is not listed.
   */
  readonly innerKeys: PropertyKey[] = []
}

/** The state that applies to one row only. */
export class RowState {
  /** The objects and search nodes whose secrets have already been recorded. */
  readonly marked = new Set<object>()
  /**
   * The objects whose `toString` had a trial call (see toString.ts), each with the text that a
   * field list printed for it during that call.
   */
  readonly listTexts = new Map<unknown, string | undefined>()
  /**
   * The objects whose `toString` threw on the censored proxy (see foreign.ts). They are not tried
   * again, because that would double the work at each level.
   */
  readonly failed = new Set<object>()

  constructor(
    /** The `SecretInfo` of each object that has one. */
    readonly marks = new Map<unknown, SecretInfo>(),
    /** The real object behind each censored proxy. */
    readonly reals = new Map<unknown, object>(),
    /** The values of all the secret and masked fields that protect something. */
    readonly secrets = new Set<unknown>(),
  ) {}
}

/** The results of searches. All rows of a call share them, so a shared object is read only once. */
export class SearchCache {
  /** The objects with no secret anywhere inside. */
  readonly clean = new Set<unknown>()
  /** For an object whose secret took a long search to find: the objects that the search visited. */
  readonly reached = new Map<unknown, ReadonlySet<unknown>>()
  /** The search node for each shape and value. */
  readonly stops = new Map<SearchShape, Map<unknown, SearchNode>>()
  /**
   * The number of searches with a budget that found a secret or ran out. It sets the budget of the
   * next one, in foreign.ts.
   */
  misses = 0
}

/** Returns the row state without creating it. Most outputs have no secret, and never need one. */
export const rowStateIfAny = (): RowState | undefined =>
  currentOutput()?.notes as RowState | undefined

/**
 * Returns the row state, and creates it if needed. Outside an output, each call returns a new,
 * empty state.
 */
export const rowState = (): RowState =>
  ((currentOutput() ?? {}).notes ??= new RowState()) as RowState

export const searchCache = (): SearchCache =>
  ((currentOutput() ?? {}).findings ??= new SearchCache()) as SearchCache

/** Runs `write` as one row. */
export type InRow = <Result>(write: () => Result) => Result

/**
 * Returns a function that runs each row with a state of its own, because protection never extends
 * to another row (rule 1). The rows share one search cache, so their values must not change between
 * calls.
 */
export function rowByRow(): InRow {
  let cache: object | undefined
  return write =>
    inOneOutput(() => {
      const output = currentOutput()!
      // A report made inside a `toString` must still hide the secrets of the enclosing value.
      const outer = rowStateIfAny()
      output.notes = outer && new RowState(outer.marks, outer.reals, outer.secrets)
      output.findings = cache
      const result = write()
      cache = output.findings
      return result
    })
}

/** Whether any object in the current row is known to hold a secret or to lead to one. */
export const hasAnySecretInfo = (): boolean => Boolean(rowStateIfAny()?.marks.size)

export const secretInfoOf = (value: unknown): SecretInfo | undefined =>
  rowStateIfAny()?.marks.get(value)

/** Returns the `SecretInfo` of an object, and creates it if needed. */
export function ensureSecretInfo(object: object): SecretInfo {
  const { marks } = rowState()
  const { clean } = searchCache()
  // The objects that contain this one are no longer free of secrets either. The cache does not know
  // which they are, so all of it is cleared.
  if (clean.has(object)) clean.clear()
  return marks.get(object) ?? marks.set(object, new SecretInfo()).get(object)!
}

export const protectionOf = (object: unknown, key: PropertyKey): Protection | undefined =>
  secretInfoOf(object)?.protections.get(key)

/** Whether an object has a protected property. An array that has one is withheld as a whole. */
export const hasProtectedProperty = (object: unknown): boolean =>
  Boolean(secretInfoOf(object)?.protections.size)

/** Returns the real object behind a censored proxy, and any other value unchanged. */
export const uncensored = (value: unknown): unknown => rowStateIfAny()?.reals.get(value) ?? value
