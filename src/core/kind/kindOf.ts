/** The one place that picks an object's kind. All four operations and the reports go by it. */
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

/** What a prototype alone tells about its objects. */
interface Lineage {
  /** Whether it has no prototype itself. Only then can its objects be plain. */
  readonly isRoot: boolean
  readonly library: Kind | undefined
  readonly builtIn: boolean
}

const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>()

function lineageOf(prototype: object): Lineage {
  let lineage = lineages.get(prototype)
  if (!lineage) {
    lineage = {
      isRoot: !Reflect.getPrototypeOf(prototype),
      library: libraryKindOf(prototype as Props),
      builtIn: isBuiltIn(prototype),
    }
    lineages.set(prototype, lineage)
  }
  return lineage
}

function kindOfInstance(value: Props, prototype: object, { library, builtIn }: Lineage): Kind {
  // Before `equals`, which a Buffer has, so that a Buffer is a Uint8Array like any other.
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
  const lineage = prototype && lineageOf(prototype)
  if (lineage && !(lineage.isRoot && isPlain(value)))
    return kindOfInstance(props, prototype, lineage)
  if (equalsKeyOf(props, true) !== undefined) return HAS_EQUALS
  return isReactElement(props) ? REACT_ELEMENT : RECORD
}

/** A quick test that implies that both objects are self-equating, and have the same `equals` and `hashCode`. */
export function shareEquals(a: Props, b: Props): boolean {
  const prototype = Reflect.getPrototypeOf(a)
  if (!prototype || Array.isArray(a) || ArrayBuffer.isView(a)) return false
  const { equals } = a
  if (typeof equals !== 'function' || equals !== b.equals || a.hashCode !== b.hashCode) return false
  const { isRoot, library } = lineageOf(prototype)
  if (isRoot || library || prototype !== Reflect.getPrototypeOf(b)) return false
  return !isMongoosePath(a) && !isMongoosePath(b)
}

/** For an object whose kind has a key. */
export const keyOf = (value: object): unknown => kindOf(value).keyOf!(value as never)

/** For an object whose kind has a content. */
export const contentOf = (value: object): object => kindOf(value).contentOf!(value as never)
