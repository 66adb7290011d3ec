/**
 * Everything that two builds of eqby share. A program can load both the ES module and the CommonJS
 * build, and pass values between them. The number in a key is the version of the format stored
 * under that key.
 */

/** The names of the shared state. Each is stored on the global object under its own symbol. */
type SharedState =
  /** Whether code is generated, and after how many calls. */
  | 'settings'
  /** The call of equality, hash or order that is running. */
  | 'walk'
  /** The calls of equality and order, and those of hash, that are running without a walk. */
  | 'comparisons'
  | 'hashes'
  /** The text that is being printed. */
  | 'printing'
  /** The `toString` or `show` that is being run only to find the field list behind it. */
  | 'probe'
  /** The `PrintHooks` that printing has registered. */
  | 'care'
  /** A number for each object that is hashed by identity. */
  | 'identities'
  /** The keys by which classes sort. */
  | 'sortKeys'
  /** The name chosen for each time zone that has aliases. */
  | 'zones'
  /** The prototypes that already have a declared subclass, and so can no longer be declared. */
  | 'heirs'
  /** Whether an io-ts class is decoding. */
  | 'decoding'
  /** The names of the secret props of io-ts classes. */
  | 'secret props'

/**
 * Returns the state that all builds share under `name`. The first build to call this supplies it.
 */
export function sharedAs<State extends object>(name: SharedState, initial: State): State {
  const key = Symbol.for(`eqby/${name}/4`)
  // This does nothing if the key is taken, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: initial })
  return (Reflect.get(globalThis, key) as State | undefined) ?? initial
}

/** An instance made by eqby has its shape under this key. */
export const SHAPE = /* @__PURE__ */ Symbol.for('eqby/shape/4')

/** The objects of a case class have its field list under this key. */
export const FIELDS = /* @__PURE__ */ Symbol.for('eqby/fields/4')

/** `caseClass` leaves a declaration under this key, on the prototype. */
export const DECLARATION = /* @__PURE__ */ Symbol.for('eqby/declaration/4')

/** Each method of a case class has the equality and hash of the class under this key. */
export const OPERATIONS = /* @__PURE__ */ Symbol.for('eqby/operations/4')

/** `HashSet` and `HashMap` expose their instance under this key. */
export const KEYED_BY = /* @__PURE__ */ Symbol.for('eqby/keyedBy')

/** The brand of a `Value` or a `Data`. It tells `copy` to call the object's own `with` method. */
export const HAS_WITH = /* @__PURE__ */ Symbol.for('eqby/with')

/** The brand of the error for values that have no order or no hash. */
export const REFUSAL = /* @__PURE__ */ Symbol.for('eqby/refusal')

/** A placeholder for a part that a value does not have. */
export const ABSENT = /* @__PURE__ */ Symbol.for('eqby/absent')

/**
 * The `codec` of an io-ts class has its `ClassModel` under this key. A wrapper that clones the
 * codec copies this property too.
 */
export const MODEL = /* @__PURE__ */ Symbol.for('eqby/model/4')

/**
 * When the input is removed from an io-ts error, each entry of the error's context keeps its part
 * of the path under this key, because finding the path may need the input.
 */
export const KEYS = /* @__PURE__ */ Symbol.for('eqby/keys')

/**
 * The brand of `structural()` and `nullable` in `eqby/mini`, whose nulls stay last under `desc`. A
 * copy of such an instance does not have the brand.
 */
export const MINI_STRUCTURAL = /* @__PURE__ */ Symbol.for('eqby/mini/structural')
