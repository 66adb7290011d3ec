/** Decides the kind of an object. All four operations and the reports rely on this one decision. */
import { isBuiltIn } from '../internal/classes.js'
import { isPlain, type Props } from '../internal/objects.js'
import { equalsKeyOf, mayBeMoreThanRecord } from '../internal/protocol.js'
import { KEYED_BY } from '../internal/shared.js'
import { builtInKindOf } from './builtIns.js'
import {
  ARRAY,
  BINARY,
  CLASS_INSTANCE,
  DATE,
  type Kind,
  MAP,
  OPAQUE,
  RECORD,
  OPAQUE_BUILT_IN,
  HAS_EQUALS,
  SET,
} from './Kind.js'
import {
  isMongoosePath,
  isReactElement,
  libraryKindOf,
  MONGOOSE_PATH,
  REACT_ELEMENT,
} from './libraries.js'

/** What can be known about an object from its prototype alone. */
interface PrototypeInfo {
  /** Whether the prototype has no prototype of its own. Only then can its objects be plain. */
  readonly isRoot: boolean
  readonly library: Kind | undefined
  readonly builtIn: boolean
}

const prototypeInfos = /* @__PURE__ */ new WeakMap<object, PrototypeInfo>()

function infoOf(prototype: object): PrototypeInfo {
  let info = prototypeInfos.get(prototype)
  if (!info) {
    info = {
      isRoot: !Reflect.getPrototypeOf(prototype),
      library: libraryKindOf(prototype as Props),
      builtIn: isBuiltIn(prototype),
    }
    prototypeInfos.set(prototype, info)
  }
  return info
}

function kindOfClassObject(
  value: Props,
  prototype: object,
  { library, builtIn }: PrototypeInfo,
): Kind {
  // A Buffer has an `equals` method. This test comes first so that a Buffer is still compared as a
  // Uint8Array.
  if (ArrayBuffer.isView(value)) return BINARY
  if (library) return library
  if (equalsKeyOf(value, false) !== undefined) {
    return isMongoosePath(value) ? MONGOOSE_PATH : HAS_EQUALS
  }
  if (prototype === Date.prototype) return DATE
  if (prototype === Set.prototype) return SET
  if (KEYED_BY in value) return 'get' in value ? MAP : SET
  const known = builtInKindOf(value)
  if (known) return known
  if (builtIn) return OPAQUE_BUILT_IN
  return Object.keys(value).length > 0 ? CLASS_INSTANCE : OPAQUE
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return ARRAY
  const props = value as Props
  const prototype = Reflect.getPrototypeOf(value)
  if (prototype === Object.prototype && !mayBeMoreThanRecord(value)) return RECORD
  const info = prototype && infoOf(prototype)
  if (info && !(info.isRoot && isPlain(value))) return kindOfClassObject(props, prototype, info)
  if (equalsKeyOf(props, true) !== undefined) return HAS_EQUALS
  return isReactElement(props) ? REACT_ELEMENT : RECORD
}

/**
 * A quick test that both objects are of the kind `HAS_EQUALS`, with the same `equals` and
 * `hashCode`. It may return false even when they are.
 */
export function haveSameEqualsMethod(a: Props, b: Props): boolean {
  const prototype = Reflect.getPrototypeOf(a)
  if (!prototype || Array.isArray(a) || ArrayBuffer.isView(a)) return false
  const { equals } = a
  if (typeof equals !== 'function' || equals !== b.equals || a.hashCode !== b.hashCode) return false
  const { isRoot, library } = infoOf(prototype)
  if (isRoot || library || prototype !== Reflect.getPrototypeOf(b)) return false
  return !isMongoosePath(a) && !isMongoosePath(b)
}

/** The key of an object. Its kind must have a `keyOf`. */
export const keyOf = (value: object): unknown => kindOf(value).keyOf!(value as never)

/** The content of an object. Its kind must have a `contentOf`. */
export const contentOf = (value: object): object => kindOf(value).contentOf!(value as never)
