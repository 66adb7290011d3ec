import type * as t from 'io-ts'
import { install } from '../api/class/methods.js'
import { check, OBJECT } from '../core/internal/check.js'
import type { Props } from '../core/internal/objects.js'
import { checkShadowing } from '../api/value/unfit.js'
import { type Constructor, valueClass } from '../api/value/valueClass.js'
import { codecFor } from './classCodec.js'
import type { Model } from './Model.js'
import { issueOf } from './path.js'

const witherOf = (name: string): string => `with${name.charAt(0).toUpperCase()}${name.slice(1)}`

/**
 * Builds the base class for `Value` and `Data`. They differ in `store`, which puts validated props on
 * a new object.
 */
export function baseClass(
  where: string,
  model: Model,
  store: (self: object, props: Props) => void,
): unknown {
  const codecs = new WeakMap<object, t.Mixed>()
  const Base = valueClass<t.Errors>(where, model.options, model.fields, {
    names: model.names,
    fillFor(Class) {
      const { name } = Class
      checkShadowing(Class, model.names)
      return (input, self) => {
        check(name, 'the props', input, OBJECT)
        const props = model.pick(input as object)
        model.check(Class, props)
        store(self, props)
      }
    },
    merge: (...sources) => model.pick(...sources),
    decode: (Class, input) => (Reflect.get(Class, 'codec') as t.Type<object>).decode(input),
    issuesOf: errors => errors.map(issueOf),
    encode: self => model.codec.encode(model.pick(self)),
  })
  Object.defineProperty(Base, 'codec', {
    configurable: true,
    get(this: Constructor) {
      return codecs.get(this) ?? codecs.set(this, codecFor(this, model)).get(this)
    },
  })
  for (const name of model.names) {
    const wither = witherOf(name)
    if (wither in Base.prototype) {
      throw new TypeError(
        `${where}: the prop "${name}" would shadow the method ${wither}. Rename it.`,
      )
    }
    install(Base.prototype, {
      [wither](this: { with(changes: object): object }, value: unknown): object {
        return this.with({ [name]: value })
      },
    })
  }
  checkShadowing(Base, model.names)
  return Base
}
