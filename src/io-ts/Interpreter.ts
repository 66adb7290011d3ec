import { deriveFrom } from '../api/builder/derive.js'
import { fieldListOf } from '../api/builder/parseArguments.js'
import { structural } from '../api/builder/structural.js'
import { arrayOf } from '../api/combinator/arrayOf.js'
import { caseFor, choice, type Variant } from '../api/combinator/choice.js'
import { lazy } from '../api/combinator/lazy.js'
import { nullable } from '../api/combinator/nullable.js'
import { recordOf } from '../api/combinator/recordOf.js'
import { tupleOf } from '../api/combinator/tupleOf.js'
import { plainField, type FieldData, type Get, withOptions } from '../core/field/data.js'
import { identityOf } from '../core/internal/identity.js'
import type { Props } from '../core/internal/objects.js'
import { isIdentifier } from '../core/internal/text.js'
import type { Derived, Instance } from '../core/typeclass/instances.js'
import { allOf } from './allOf.js'
import {
  type Codec,
  isArrayCodec,
  isInherited,
  isKeyOf,
  isWrapper,
  type Prop,
  propsOf,
  reader,
} from './codec.js'
import { membersFitting } from './misfit.js'

type Any = Derived<unknown>

const isNullish = ({ _tag }: Codec): boolean =>
  _tag === 'NullType' || _tag === 'UndefinedType' || _tag === 'VoidType'

/** The name that was given to a struct, or to a wrapper or an intersection around some. */
function nameOf(codec: Codec): string | undefined {
  const isAround = isWrapper(codec) || codec._tag === 'IntersectionType'
  if (!isAround && !propsOf(codec)) return undefined
  // A codec with no name of its own is named after its shape.
  const own = isIdentifier(codec.name) ? codec.name : undefined
  return (isWrapper(codec) ? nameOf(codec.type) : undefined) ?? own
}

const orNull = (instance: Any): Any => (instance === structural() ? instance : nullable(instance))

/**
 * Turns codecs into instances. It works on lists: a value may have to fit several codecs at once,
 * from an intersection or from overlapping members of a union, and is compared under them all.
 */
export class Interpreter {
  private readonly known = new Map<string, Any>()

  constructor(
    private readonly where: string,
    private readonly overrideOf: (codec: Codec) => Instance | undefined,
  ) {}

  /** The same list always gives the same instance, which is what lets a recursive codec close. */
  instanceOf(codecs: readonly Codec[]): Any {
    const atoms = [...new Set(codecs.flatMap(codec => this.atomsOf(codec)))]
    const name = codecs.length === 1 ? nameOf(codecs[0]!) : undefined
    const key = `${atoms.map(identityOf).join()} ${name}`
    if (!this.known.has(key)) this.known.set(key, this.build(atoms, name))
    return this.known.get(key)!
  }

  /** A field for each name. */
  fieldsOf(props: readonly Prop[]): FieldData[] {
    return [...new Set(props.map(prop => prop.name))].map(name => {
      const namesakes = props.filter(prop => prop.name === name)
      const instance = this.instanceOf(namesakes.map(prop => prop.codec))
      const using = namesakes.some(prop => prop.optional) ? orNull(instance) : instance
      const get = reader(name) as FieldData['get']
      const key = isInherited(name) ? undefined : name
      return withOptions(plainField(get), {
        key,
        name,
        prop: name,
        using: using === structural() ? undefined : using,
      })
    })
  }

  private atomsOf(codec: Codec): Codec[] {
    if (this.overrideOf(codec)) return [codec]
    if (isWrapper(codec)) return this.atomsOf(codec.type)
    return codec._tag === 'IntersectionType' ? codec.types.flatMap(c => this.atomsOf(c)) : [codec]
  }

  private build(atoms: readonly Codec[], name: string | undefined): Any {
    const open = atoms.filter(codec => !this.overrideOf(codec))
    const replacing = (old: Codec, by: readonly Codec[]): Any =>
      this.instanceOf(atoms.flatMap(codec => (codec === old ? by : codec)))

    const recursive = open.find(codec => codec._tag === 'RecursiveType')
    if (recursive) return lazy(() => replacing(recursive, [recursive.type]))
    const union = open.find(codec => codec._tag === 'UnionType')
    if (union) return this.union(union, members => replacing(union, members))

    // Objects merge property by property and arrays item by item, so that diffs can go into them.
    const structs = open.filter(propsOf)
    const arrays = open.filter(isArrayCodec)
    const parts = atoms
      .filter(codec => !structs.includes(codec) && !arrays.includes(codec))
      .map(codec => this.overrideOf(codec) ?? this.single(codec))
    if (arrays.length > 0) parts.unshift(this.array(arrays.map(codec => codec.type)))
    if (structs.length > 0) parts.unshift(this.struct(structs, name))
    return parts.length === 0 ? structural() : (allOf([...new Set(parts)]) as Any)
  }

  private struct(codecs: readonly Codec[], outerName: string | undefined): Any {
    const name = (codecs.length === 1 ? nameOf(codecs[0]!) : undefined) ?? outerName
    const fields = this.fieldsOf(codecs.flatMap(codec => propsOf(codec)!))
    return deriveFrom(fieldListOf(this.where, { name }, fields, ['equals', 'hash']))
  }

  private array(items: readonly Codec[]): Instance {
    const item = this.instanceOf(items)
    return (item === structural() ? item : arrayOf(item)) as Instance
  }

  private single(codec: Codec): Instance {
    if (codec._tag === 'TupleType') {
      return tupleOf(...codec.types.map(type => this.instanceOf([type]))) as Instance
    }
    if (codec._tag !== 'DictionaryType') return structural()
    const record = recordOf(this.instanceOf([codec.codomain])) as Any
    if (codec.domain._tag === 'StringType') return record
    // Keys outside the domain are undeclared.
    const declared: Get = value =>
      Object.fromEntries(
        Object.entries(value as Props).filter(([key]) => isKeyOf(codec.domain, key)),
      )
    const only = caseFor(this.where, [], { item: record, at: declared })
    return choice([record], () => only, 'mapped')
  }

  private union(codec: Codec, under: (members: readonly Codec[]) => Any): Any {
    const members = codec.types.filter(member => !isNullish(member))
    const each = members.map(member => under([member]))
    const instance = each.every(one => one === each[0])
      ? (each[0] ?? structural())
      : this.among(members, each, under)
    return members.length < codec.types.length ? orNull(instance) : instance
  }

  private among(
    members: readonly Codec[],
    each: readonly Any[],
    under: (members: readonly Codec[]) => Any,
  ): Any {
    const cases = new Map<string, Variant>()
    return choice(each, value => {
      const fitting = membersFitting(members, value)
      const key = fitting.join()
      if (!cases.has(key)) {
        // A value that fits no member has no declared parts, so all of it counts.
        const instance = fitting.length > 0 ? under(fitting.map(i => members[i]!)) : structural()
        cases.set(key, caseFor(this.where, fitting, { item: instance }))
      }
      return cases.get(key)!
    })
  }
}
