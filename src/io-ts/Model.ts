import { type FieldData, isSecretOrMasked, withOptions } from '../core/field/data.js'
import type { Options } from '../core/field/FieldList.js'
import { check, checkOptions, describe, OBJECT } from '../core/internal/check.js'
import type { Props } from '../core/internal/objects.js'
import { MODEL } from '../core/internal/shared.js'
import { optionalWith, splitOptions } from '../api/value/options.js'
import { secretPropsOf } from '../api/value/secretProps.js'
import type { Constructor } from '../api/value/valueClass.js'
import { isStackOverflow } from '../core/walk/limit.js'
import { type Codec, CODEC, isWrapper, type Prop, propsOf } from './codec.js'
import { Interpreter } from './Interpreter.js'
import { findMismatch } from './mismatch.js'

function propsDeclaredBy(where: string, codec: Codec): Prop[] {
  if (isWrapper(codec) || codec._tag === 'RecursiveType') return propsDeclaredBy(where, codec.type)
  if (codec._tag === 'IntersectionType')
    return codec.types.flatMap(it => propsDeclaredBy(where, it))
  const props = propsOf(codec)
  if (props) return props
  throw new TypeError(
    `${where}: the codec ${codec.name} has no fixed props. Give t.type, t.partial, or an intersection of them.`,
  )
}

/** Describes the props of a `Value` or `Data` class: their fields, and how they are validated. */
export class Model {
  readonly codec: Codec
  readonly options: Options
  readonly fields: readonly FieldData[]
  readonly names: readonly string[]
  private readonly props: readonly Prop[]

  constructor(where: string, codec: unknown, given: object) {
    check(where, 'the first argument', codec, CODEC)
    const [options, byName] = splitOptions(where, given)
    this.codec = codec as Codec
    this.options = options
    this.props = propsDeclaredBy(where, this.codec)
    const derived = new Interpreter(where, () => undefined).fieldsOf(this.props)
    this.names = derived.map(field => field.name!)
    const checks = Object.fromEntries(this.names.map(name => [name, OBJECT]))
    checkOptions(`${where}: fields`, Object.fromEntries(byName), checks)
    this.fields = derived.map(field => {
      const optional = this.props.some(prop => prop.name === field.name && prop.optional)
      return (optional ? optionalWith : withOptions)(field, byName.get(field.name!) ?? {})
    })
  }

  /**
   * Merges the declared props of the sources. A later source wins. An optional prop that no source has
   * is left out.
   */
  pick(...sources: readonly object[]): Props {
    const picked: Record<string, unknown> = {}
    for (const { name, optional } of this.props) {
      if (!optional) picked[name] ??= undefined
      for (const source of sources) if (name in source) picked[name] = (source as Props)[name]
    }
    return picked
  }

  accepts(props: Props): boolean {
    try {
      return this.codec.is(props)
    } catch (error) {
      // io-ts overflows the stack on a cyclic or very deep value. The slower check handles cycles, and
      // throws an error that names the depth limit.
      if (isStackOverflow(error)) return !findMismatch(this.codec, props, Infinity)
      throw error
    }
  }

  /**
   * Throws unless the props fit the codec. The error names the type of the bad value, but never quotes
   * it.
   */
  check(Class: Constructor, props: Props): void {
    if (this.accepts(props)) return
    const { path, codec, value } = findMismatch(this.codec, props, Infinity) || {
      path: '',
      codec: this.codec,
      value: props,
    }
    const [, first] = path.split(/[.[]/)
    // The keys inside a secret are secret too, so the path stops at the prop.
    const shownPath = this.secretsIn(Class).includes(first!) ? first! : path.slice(1)
    const what = shownPath ? `"${shownPath}"` : 'the props'
    throw new TypeError(`${Class.name}: ${what} must be ${codec.name}, but is ${describe(value)}.`)
  }

  /**
   * Returns the names of a class's secret or masked props. If a secret field is not simply a prop, it
   * may be made from any of them, so all names are returned.
   */
  secretsIn(Class: Constructor): readonly string[] {
    const { names, isComputed } = secretPropsOf(Class, this.fields, isSecretOrMasked)
    return isComputed || names.some(name => !this.names.includes(name)) ? this.names : names
  }
}

/** The part of a model that is attached to the `codec` of its class. */
export interface ClassModel extends Pick<Model, 'codec' | 'names'> {
  readonly secrets: () => readonly string[]
}

export const modelOf = (codec: object): ClassModel | undefined =>
  (codec as { [MODEL]?: ClassModel })[MODEL]
