/**
 * All that the ES module and the CommonJS build have in common. A program can load both, and a value
 * can run through both. The number in a key changes with the layout of what lies under it.
 */

/** The state, each under a global symbol of its own. */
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
  /** The `toString` that is being asked for its field list. */
  | 'probe'
  /** What printing has handed to `takeCare`. */
  | 'care'
  /** A number for each object that is hashed by identity. */
  | 'identities'
  /** The order among classes of one name. */
  | 'sortKeys'
  /** The names of time zones that stand for their aliases. */
  | 'zones'
  /** The classes whose fields a subclass has taken. */
  | 'heirs'
  /** Whether an io-ts class is decoding. */
  | 'decoding'
  /** The names of the secret props of io-ts classes. */
  | 'secret props'

export function sharedAs<State extends object>(name: SharedState, fresh: State): State {
  const key = Symbol.for(`eqby/${name}/4`)
  // This does nothing if the key is taken, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh })
  return (Reflect.get(globalThis, key) as State | undefined) ?? fresh
}

/** An instance of eqby's has its shape under this key. */
export const SHAPE = /* @__PURE__ */ Symbol.for('eqby/shape/4')

/** The objects of a case class have its field list under this key. */
export const FIELDS = /* @__PURE__ */ Symbol.for('eqby/fields/4')

/** `caseClass` leaves a declaration under this key, on the prototype. */
export const DECLARATION = /* @__PURE__ */ Symbol.for('eqby/declaration/4')

/** Each method of a case class has the equality and hash of the class under this key. */
export const OPERATIONS = /* @__PURE__ */ Symbol.for('eqby/operations/4')

/** `HashSet` and `HashMap` give their instance under this key. */
export const KEYED_BY = /* @__PURE__ */ Symbol.for('eqby/keyedBy')

/** Marks a `Value` or a `Data`, which makes its own copies. */
export const HAS_WITH = /* @__PURE__ */ Symbol.for('eqby/with')

/** Marks the error for values that have no order, or no hash. */
export const REFUSAL = /* @__PURE__ */ Symbol.for('eqby/refusal')

/** Stands for a part that a value does not have. */
export const ABSENT = /* @__PURE__ */ Symbol.for('eqby/absent')

/** The `codec` of a class has its model here. Wrappers that clone a codec copy it along. */
export const MODEL = /* @__PURE__ */ Symbol.for('eqby/model/4')

/** A step of an io-ts error that has lost its input keeps what that told, under this key. */
export const KEYS = /* @__PURE__ */ Symbol.for('eqby/keys')

/** Marks `structural()` and `nullable` of `eqby/mini`, whose nulls stay last under `desc`. A copy has no mark. */
export const MINI_STRUCTURAL = /* @__PURE__ */ Symbol.for('eqby/mini/structural')
