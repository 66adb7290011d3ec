/** The one place that picks an object's kind. All four operations and the reports go by it. */
import { isPlain, type Props, tagOf } from '../typeclass/objects.js'
import { equalsKeyOf, KEYED_BY } from '../typeclass/protocol.js'
import type { BuiltIn, Kind } from './Kind.js'
import { BINARY } from './kinds/binary.js'
import { ARRAY, MAP, RECORD, SET } from './kinds/containers.js'
import { ERROR } from './kinds/error.js'
import { CLASS_INSTANCE, OPAQUE, SELF_EQUATING } from './kinds/instances.js'
import { DATE, WRAPPERS } from './kinds/wrappers.js'

const BUILT_INS: readonly BuiltIn[] = [
  ['ArrayBuffer', 'byteLength', BINARY],
  ['SharedArrayBuffer', 'byteLength', BINARY],
  ['Set', 'has', SET],
  ['Map', 'get', MAP],
  ['Error', 'message', ERROR],
  ['DOMException', 'message', ERROR],
  ...WRAPPERS,
]

const BY_TAG = /* @__PURE__ */ new Map(BUILT_INS.map(row => [row[0], row]))

function kindOfInstance(value: object, prototype: object): Kind {
  // Before `equals`, which a Buffer has, so that a Buffer is a Uint8Array like any other.
  if (ArrayBuffer.isView(value)) return BINARY
  if (equalsKeyOf(value as Props, false) !== undefined) return SELF_EQUATING
  if (prototype === Date.prototype) return DATE
  if (KEYED_BY in value) return 'get' in value ? MAP : SET
  const builtIn = BY_TAG.get(tagOf(value))
  if (builtIn && builtIn[1] in value) return builtIn[2]
  return Object.keys(value).length > 0 ? CLASS_INSTANCE : OPAQUE
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return ARRAY
  const prototype = Reflect.getPrototypeOf(value)
  if (prototype === Object.prototype || (prototype !== Date.prototype && isPlain(value))) {
    return equalsKeyOf(value as Props, true) === undefined ? RECORD : SELF_EQUATING
  }
  return kindOfInstance(value, prototype!)
}
