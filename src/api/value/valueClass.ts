/** The base of the classes that `eqby/io-ts` and `eqby/schema` make. They differ in their `Validator`. */
import type { Either } from 'fp-ts/lib/Either.js'
import { CaseClass, caseClass } from '../class/caseClass.js'
import { install } from '../class/methods.js'
import type { Fields } from '../../core/field/data.js'
import type { Options } from '../../core/field/FieldList.js'
import { check, FUNCTION, OBJECT } from '../../core/internal/check.js'
import type { Props } from '../../core/internal/objects.js'
import { HAS_WITH } from '../../core/internal/shared.js'
import { UnfitProps } from './unfit.js'

export interface Constructor {
  new (input: unknown): object
  readonly prototype: object
}

/** Validates the input of a constructor, and puts the props on its object. */
export type Fill = (input: unknown, self: object) => void

export interface Validator<Errors> {
  /** The names of the props, if they are known before any object is created. */
  readonly names?: readonly string[]
  /**
   * Called the first time that each class is constructed, because a subclass's methods do not exist
   * earlier.
   */
  readonly fillFor: (Class: Constructor) => Fill
  /** Merges the props of the sources. A later source wins. */
  readonly merge: (...sources: object[]) => Props
  /** Throws if `with` has changed more than it was asked to. */
  readonly checkCopy?: (self: Props, copy: Props, changed: readonly string[]) => void
  readonly decode: (Class: Constructor, input: unknown) => Either<Errors, object>
  /** Converts the errors to Standard Schema issues. */
  readonly issuesOf: (errors: Errors) => readonly object[]
  /** The schema's Standard JSON Schema, if it has one. */
  readonly jsonSchema?: object | undefined
  readonly encode: (self: object) => unknown
}

export function valueClass<Errors>(
  where: string,
  options: Options,
  fields: Fields,
  validator: Validator<Errors>,
): Constructor {
  const fills = new WeakMap<Constructor, Fill>()

  function resultOf(Class: typeof Base, input: unknown): object {
    try {
      const it = Class.decode(input)
      return it._tag === 'Left' ? { issues: validator.issuesOf(it.left) } : { value: it.right }
    } catch (error) {
      const issue = error instanceof UnfitProps && error.issueFor(Class)
      if (issue) return { issues: [issue] }
      throw error
    }
  }

  class Base extends CaseClass {
    constructor(input: unknown) {
      super()
      let fill = fills.get(new.target)
      if (!fill) fills.set(new.target, (fill = validator.fillFor(new.target)))
      fill(input, this)
    }

    // These are getters, so that the functions they return are bound to the subclass and work as
    // callbacks.
    static get of(): (input: unknown) => object {
      return input => new this(input)
    }

    static get decode(): (input: unknown) => Either<Errors, object> {
      return input => validator.decode(this, input)
    }

    static get '~standard'(): object {
      const validate = (input: unknown): object => resultOf(this, input)
      const { jsonSchema } = validator
      return { version: 1, vendor: 'eqby', validate, ...(jsonSchema && { jsonSchema }) }
    }

    static set '~standard'(value: object) {
      Object.defineProperty(this, '~standard', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    }

    with(changes: object): object {
      const [self, Class] = [this as object as Props, this.constructor as Constructor]
      check(`${Class.name}.with`, 'the changes', changes, OBJECT)
      const props = validator.merge(this, changes)
      const changed = Object.keys(props).filter(name => !Object.is(props[name], self[name]))
      if (changed.length === 0) return this
      const copy = new Class(props)
      validator.checkCopy?.(self, copy as Props, changed)
      return copy
    }

    withBy(name: string, change: (value: unknown) => unknown): object {
      const method = `${this.constructor.name}.withBy`
      const { names } = validator
      if (names && !names.includes(name)) {
        throw new TypeError(
          `${method}: there is no prop "${name}". There are: ${names.join(', ')}.`,
        )
      }
      check(method, 'the second argument', change, FUNCTION)
      return this.with({ [name]: change(Reflect.get(this, name)) })
    }

    toJSON(): unknown {
      return validator.encode(this)
    }
  }

  Object.defineProperty(Base, 'name', { value: options.name ?? where })
  install(Base.prototype, { [HAS_WITH]: true })
  caseClass(Base, options, ...fields)
  return Base
}
