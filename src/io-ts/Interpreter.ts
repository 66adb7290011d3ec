import { deriveFrom } from '../api/builder/derive.js'
import { fieldListOf } from '../api/builder/parseArguments.js'
import { structural } from '../api/builder/structural.js'
import { arrayOf } from '../api/combinator/arrayOf.js'
import { caseFor, choice, type Variant } from '../api/combinator/choice.js'
import { lazy } from '../api/combinator/lazy.js'
import { nullable } from '../api/combinator/nullable.js'
import { recordOf, uncheckedRecordOf } from '../api/combinator/recordOf.js'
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
  readerFor,
} from './codec.js'
import { membersFitting } from './mismatch.js'

type Any = Derived<unknown>

const isNullish = ({ _tag }: Codec): boolean =>
  _tag === 'NullType' || _tag === 'UndefinedType' || _tag === 'VoidType'

/** Returns the name that the user gave to a struct, or to a wrapper or an intersection. */
function nameOf(codec: Codec): string | undefined {
  const isComposite = isWrapper(codec) || codec._tag === 'IntersectionType'
  if (!isComposite && !propsOf(codec)) return undefined
  // io-ts names an unnamed codec after its structure, such as `{ id: number }`, which is not an
  // identifier.
  const own = isIdentifier(codec.name) ? codec.name : undefined
  return (isWrapper(codec) ? nameOf(codec.type) : undefined) ?? own
}

const orNull = (instance: Any): Any => (instance === structural() ? instance : nullable(instance))

/**
 * Turns codecs into instances. It works on lists of codecs, because a value may fit several at once:
 * the members of an intersection, or overlapping members of a union. It is then compared under all of
 * them.
 */
export class Interpreter {
  private readonly cache = new Map<string, Any>()

  constructor(
    private readonly where: string,
    private readonly overrideOf: (codec: Codec) => Instance | undefined,
  ) {}

  /**
   * Returns the same instance for the same list every time, so that a recursive codec does not expand
   * forever.
   */
  instanceOf(codecs: readonly Codec[]): Any {
    const atoms = [...new Set(codecs.flatMap(codec => this.atomsOf(codec)))]
    const name = codecs.length === 1 ? nameOf(codecs[0]!) : undefined
    const key = `${atoms.map(identityOf).join()} ${name}`
    if (!this.cache.has(key)) this.cache.set(key, this.build(atoms, name))
    return this.cache.get(key)!
  }

  /** Returns one field for each distinct name. Props that share a name are merged. */
  fieldsOf(props: readonly Prop[]): FieldData[] {
    return [...new Set(props.map(prop => prop.name))].map(name => {
      const sameNamed = props.filter(prop => prop.name === name)
      const instance = this.instanceOf(sameNamed.map(prop => prop.codec))
      const using = sameNamed.some(prop => prop.optional) ? orNull(instance) : instance
      const get = readerFor(name) as FieldData['get']
      const key = isInherited(name) ? undefined : name
      return withOptions(plainField(get), {
        key,
        name,
        prop: name,
        using: using === structural() ? undefined : using,
      })
    })
  }

  /** Removes wrappers and splits intersections. A codec that has an override is kept whole. */
  private atomsOf(codec: Codec): Codec[] {
    if (this.overrideOf(codec)) return [codec]
    if (isWrapper(codec)) return this.atomsOf(codec.type)
    return codec._tag === 'IntersectionType' ? codec.types.flatMap(c => this.atomsOf(c)) : [codec]
  }

  private build(atoms: readonly Codec[], name: string | undefined): Any {
    const notOverridden = atoms.filter(codec => !this.overrideOf(codec))
    const replacing = (old: Codec, by: readonly Codec[]): Any =>
      this.instanceOf(atoms.flatMap(codec => (codec === old ? by : codec)))

    const recursive = notOverridden.find(codec => codec._tag === 'RecursiveType')
    if (recursive) return lazy(() => replacing(recursive, [recursive.type]))
    const union = notOverridden.find(codec => codec._tag === 'UnionType')
    if (union) return this.union(union, members => replacing(union, members))

    // Structs are merged property by property, and arrays item by item, so that `diff` can look inside
    // them.
    const structs = notOverridden.filter(propsOf)
    const arrays = notOverridden.filter(isArrayCodec)
    const parts = atoms
      .filter(codec => !structs.includes(codec) && !arrays.includes(codec))
      .map(codec => this.overrideOf(codec) ?? this.tupleOrRecord(codec, atoms.length > 1))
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

  /** Any other codec, such as `t.string` or a custom one, is compared structurally. */
  private tupleOrRecord(codec: Codec, hasOthers: boolean): Instance {
    if (codec._tag === 'TupleType') {
      return tupleOf(...codec.types.map(type => this.instanceOf([type]))) as Instance
    }
    if (codec._tag !== 'DictionaryType') return structural()
    // `t.record` accepts a `Date` or a `Map` too. If that also fits another codec, the other one compares its content.
    const record = (hasOthers ? uncheckedRecordOf : recordOf)(
      this.instanceOf([codec.codomain]),
    ) as Any
    if (codec.domain._tag === 'StringType') return record
    // Keys outside the domain are ignored, like undeclared properties.
    const declared: Get = value =>
      Object.fromEntries(
        Object.entries(value as Props).filter(([key]) => isKeyOf(codec.domain, key)),
      )
    const only = caseFor(this.where, [], { item: record, at: declared })
    return choice([record], () => only, 'mapped')
  }

  /** `instanceUnder` returns the instance for a value that fits the given members of the union. */
  private union(codec: Codec, instanceUnder: (members: readonly Codec[]) => Any): Any {
    const members = codec.types.filter(member => !isNullish(member))
    const memberInstances = members.map(member => instanceUnder([member]))
    const instance = memberInstances.every(one => one === memberInstances[0])
      ? (memberInstances[0] ?? structural())
      : this.choiceAmong(members, memberInstances, instanceUnder)
    return members.length < codec.types.length ? orNull(instance) : instance
  }

  /** Returns an instance that compares each value under the members of the union that it fits. */
  private choiceAmong(
    members: readonly Codec[],
    memberInstances: readonly Any[],
    instanceUnder: (members: readonly Codec[]) => Any,
  ): Any {
    const cases = new Map<string, Variant>()
    return choice(memberInstances, value => {
      const fitting = membersFitting(members, value)
      const key = fitting.join()
      if (!cases.has(key)) {
        // A value that fits no member has no declared parts, so it is compared structurally.
        const instance =
          fitting.length > 0 ? instanceUnder(fitting.map(i => members[i]!)) : structural()
        cases.set(key, caseFor(this.where, fitting, { item: instance }))
      }
      return cases.get(key)!
    })
  }
}
