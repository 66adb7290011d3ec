import type * as t from 'io-ts'
import { CaseClass, caseClass } from '../class/caseClass.js'
import { install } from '../class/methods.js'
import { check, FUNCTION, OBJECT } from '../typeclass/check.js'
import type { Props } from '../typeclass/objects.js'
import { HAS_WITH } from '../typeclass/protocol.js'
import { codecFor, type Constructor } from './classCodec.js'
import type { Model } from './Model.js'

/** Puts checked props on a new object. */
export type Store = (self: object, props: Props) => void

const witherOf = (name: string): string => `with${name.charAt(0).toUpperCase()}${name.slice(1)}`

function checkShadowing(
  where: string,
  model: Model,
  prototype: object,
  extra: string[] = [],
): void {
  const name = model.names.find(it => it in prototype || extra.includes(it))
  if (name === undefined) return
  throw new TypeError(`${where}: the prop "${name}" would shadow a method. Rename one of them.`)
}

/** What `Value` and `Data` have in common: all but the way that props are stored. */
export function baseClass(where: string, model: Model, store: Store): unknown {
  const codecs = new WeakMap<object, t.Type<object, unknown>>()
  const checked = new WeakSet<object>()

  class Base extends CaseClass {
    constructor(input: object) {
      super()
      const { name, prototype } = new.target
      // The methods of a subclass do not exist until after the call that makes its base.
      if (!checked.has(prototype)) checkShadowing(name, model, prototype)
      checked.add(prototype)
      check(name, 'the props', input, OBJECT)
      const props = model.pick(input)
      model.check(name, props)
      store(this, props)
    }

    // These are getters, so that what they give is tied to the subclass, and works detached.
    static get of(): (props: object) => object {
      return props => new this(props)
    }

    static get decode(): (input: unknown) => t.Validation<object> {
      return input => this.codec.decode(input)
    }

    static get codec(): t.Type<object, unknown> {
      if (!codecs.has(this)) codecs.set(this, codecFor(this, model))
      return codecs.get(this)!
    }

    with(changes: object): object {
      check(`${this.constructor.name}.with`, 'the changes', changes, OBJECT)
      const props = model.pick(this, changes)
      const same = model.names.every(name => Object.is(props[name], Reflect.get(this, name)))
      return same ? this : new (this.constructor as Constructor)(props)
    }

    withBy(name: string, change: (value: unknown) => unknown): object {
      const method = `${this.constructor.name}.withBy`
      if (!model.names.includes(name)) {
        throw new TypeError(
          `${method}: there is no prop "${name}". There are: ${model.names.join(', ')}.`,
        )
      }
      check(method, 'the second argument', change, FUNCTION)
      return this.with({ [name]: change(Reflect.get(this, name)) })
    }

    toJSON(): unknown {
      return model.codec.encode(model.pick(this))
    }
  }

  Object.defineProperty(Base, 'name', { value: model.options.name ?? where })
  const withers = model.names.map(witherOf)
  checkShadowing(where, model, Base.prototype, withers)
  model.names.forEach((name, i) => {
    if (withers[i]! in Base.prototype) {
      throw new TypeError(
        `${where}: the prop "${name}" would shadow the method ${withers[i]}. Rename it.`,
      )
    }
    install(Base.prototype, {
      [withers[i]!](this: Base, value: unknown): object {
        return this.with({ [name]: value })
      },
    })
  })
  install(Base.prototype, { [HAS_WITH]: true })
  caseClass(Base, model.options, ...model.fields)
  return Base
}
