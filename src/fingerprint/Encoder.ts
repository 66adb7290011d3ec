/**
 * Encodes a value as bytes. Two values have the same encoding exactly when the instance finds them
 * equal.
 */
import type { FieldData } from '../core/field/data.js'
import type { FieldList } from '../core/field/FieldList.js'
import { type AllFields, isAllFields } from '../core/field/groups.js'
import { describe } from '../core/internal/check.js'
import { classNameOf } from '../core/internal/classes.js'
import { type Entry, isObject, type Props, tagOf } from '../core/internal/objects.js'
import { type Binary, elementsOf } from '../core/kind/builtIns.js'
import { DEFAULT_READER } from '../core/kind/ValueReader.js'
import { labelOf } from '../core/shape/label.js'
import { containerOf, partAt } from '../core/shape/parts.js'
import {
  type Container,
  type Inner,
  type MapShape,
  type MembersShape,
  type RecordShape,
  type Shape,
  shapeOf,
  type Structural,
  type Wrapper,
} from '../core/shape/Shape.js'
import { type Instance, natural } from '../core/typeclass/instances.js'
import { type Expected, expectedBy, MAP_ENTRY, describeMismatch } from './expected.js'
import { namedFormOf } from './namedKinds.js'
import { storedListOf } from './storedClass.js'
import { Writer } from './Writer.js'

const MAX_LEVELS = 1000

/**
 * This limit stops a cycle that passes only through wrappers, such as an `Option` that contains
 * itself.
 */
const MAX_WRAPPERS = 100_000

const tooDeep = (limit: string): RangeError =>
  new RangeError(`fingerprint: the value is nested too deeply. The limit is ${limit}.`)

/** The smallest encoding of a typed array's element: a number takes 9 bytes, and a one-digit bigint 8. */
const MIN_NUMBER_BYTES = 8

const USE_FIELDS = 'Give the field a using that lists its fields, or { eq: false }'

const describeValue = (value: unknown): string => {
  const name = isObject(value) && classNameOf(value)
  return name ? `an instance of ${name}` : describe(value)
}

/** A named part of a record: an ordinary property, or a field from `props` or `allFields`. */
type Property = readonly [
  name: string,
  value: unknown,
  field: Pick<FieldData, 'using' | 'nulls' | 'prop'>,
]

const byName = (a: Property, b: Property): number => natural(a[0], b[0])

export class Encoder {
  private readonly out = new Writer()
  /**
   * The values that are being written, outermost first, each with the shape or reader that is used for
   * it.
   */
  private readonly ancestors: (readonly [value: unknown, readBy: unknown])[] = []
  /**
   * The listed fields that lead to the current value. Keys from the data are left out, as they may be
   * secret.
   */
  private readonly fieldPath: (readonly [FieldData, number])[] = []

  encode(instance: Instance, value: unknown): Uint8Array {
    try {
      this.write(instance, value)
      return this.out.written
    } catch (error) {
      // Looking for a cycle only after a limit is reached means that other values pay nothing for it.
      const cycle = error instanceof RangeError && this.hasCycle()
      throw cycle
        ? new TypeError(
            'fingerprint: the value has a cycle. Leave out the field that links back, or list an id in its place.',
          )
        : error
    }
  }

  private hasCycle(): boolean {
    return this.ancestors.some(([value, readBy], i) =>
      this.ancestors.slice(0, i).some(it => it[0] === value && it[1] === readBy),
    )
  }

  private describePath(): string {
    return this.fieldPath.map(([field, i]) => labelOf(field, i)).join(', ') || 'the value'
  }

  private refuse(what: string, why: string): never {
    throw new TypeError(`fingerprint: ${this.describePath()} ${what}, which ${why}.`)
  }

  private check(expected: Expected, value: unknown): void {
    if (expected.accepts(value)) return
    throw new TypeError(
      `fingerprint: ${this.describePath()}, under ${describeMismatch(expected, value)}`,
    )
  }

  private refuseInstance(what: string): never {
    return this.refuse(
      `goes by ${what}`,
      'has no lasting form. Use builders, combinators, structural() or ignoreCase',
    )
  }

  /**
   * A call of this compiles only if every type of shape is handled. At run time, an unknown one can
   * still come from a later release.
   */
  private refuseUnknown(shape: never): never {
    return this.refuseInstance(`a "${(shape as Shape).type}" instance from a later release of eqby`)
  }

  private enter(marker: string, value: unknown, readBy: unknown): void {
    if (this.ancestors.push([value, readBy]) > MAX_LEVELS) throw tooDeep(`${MAX_LEVELS} levels`)
    this.out.marker(marker)
  }

  private leave(marker: string): void {
    this.ancestors.pop()
    this.out.marker(marker)
  }

  private markerAndText(marker: string, text: string): void {
    this.out.marker(marker)
    this.out.string(text)
  }

  private shapeFor(using: Instance): Shape {
    const shape = shapeOf(using)
    if (!shape || shape.java) this.refuseInstance('an instance that is foreign, or of eqby/java')
    if (!using.equals) this.refuseInstance('an instance with no equals')
    return shape
  }

  private write(using: Instance | undefined, value: unknown): void {
    if (!using) return this.structural(value, undefined)
    let shape = this.shapeFor(using)
    // These wrappers add no level to the encoding, so they are unwrapped in a loop, which uses no
    // stack.
    for (let count = 0; shape.type === 'wrapper' && shape.role !== 'mapped'; count++) {
      if (count === MAX_WRAPPERS) throw tooDeep(`${MAX_WRAPPERS} wrappers in a row`)
      if (shape.role === 'nullable' && value == null) return this.primitive(value)
      const inner = this.innerOf(shape, value)
      value = partAt(inner, value)
      shape = this.shapeFor(inner.item)
    }
    switch (shape.type) {
      case 'structural':
        if (shape.overrides.length > 0) this.refuseInstance('structural() with overrides')
        return this.structural(value, shape.forOnePlace ? undefined : shape)
      case 'fields':
        if (shape.admits) this.refuseInstance('withClassCheck')
        return this.list(shape, value)
      case 'leaf':
        if (!shape.canonical)
          this.refuseInstance("byReference, collated or a parent's hand-written equals")
        this.check(expectedBy(shape), value)
        return this.out.string(shape.canonical(value as string))
      case 'all':
        return this.refuseInstance(
          "withClassCheck, a foreign override, or a codec's intersection of more than structs",
        )
      case 'wrapper':
        return this.mapped(shape, value)
      case 'array':
      case 'tuple':
      case 'record':
      case 'set':
      case 'unordered':
      case 'map':
        this.check(expectedBy(shape), value)
        return this.container(shape, value)
    }
    return this.refuseUnknown(shape)
  }

  /** Finds the variant that a value belongs to, and writes its tag if it has one. */
  private innerOf(shape: Wrapper, value: unknown): Inner {
    // A codec's union is the one wrapper with no role.
    if (!shape.role)
      this.refuseInstance(
        "a codec's union of more than primitives and null (sumOf can stand for it)",
      )
    const inner = shape.innerOf(value)
    if (inner.tag) this.markerAndText('#', inner.tag[1])
    return inner
  }

  private mapped(shape: Wrapper, value: unknown): void {
    const inner = this.innerOf(shape, value)
    // The markers distinguish a value that is mapped to null from null itself.
    this.enter('(', value, shape)
    this.write(inner.item, partAt(inner, value))
    this.leave(')')
  }

  /**
   * `readBy` is for detecting cycles. It must be the same object each time that a cycle returns to a
   * value.
   */
  private container(shape: Container, value: unknown, readBy: unknown = shape): void {
    switch (shape.type) {
      case 'array':
      case 'tuple': {
        const items = value as ArrayLike<unknown>
        const { length } = shape.type === 'tuple' ? shape.items : items
        this.out.checkRoomFor(length)
        this.enter('[', value, readBy)
        for (let i = 0; i < length; i++)
          this.write(shape.type === 'tuple' ? shape.items[i] : shape.item, items[i])
        return this.leave(']')
      }
      case 'record':
        return this.record(this.propertiesOf(shape, value), value, readBy)
      case 'set':
      case 'unordered':
      case 'map':
        return this.members(shape, value as Iterable<unknown>, readBy)
    }
    return this.refuseUnknown(shape)
  }

  private propertiesOf({ keysOf, item }: RecordShape, value: unknown): Property[] {
    const record = value as Props
    const field = { using: item }
    return keysOf(record).map(key =>
      typeof key === 'string'
        ? [key, record[key], field]
        : this.refuse('has a symbol for a key', 'has no lasting form. List its fields'),
    )
  }

  private members(
    shape: MembersShape | MapShape,
    members: Iterable<unknown>,
    readBy: unknown,
  ): void {
    const starts: number[] = []
    if (shape.type === 'map') this.out.marker('m')
    this.enter('<', members, readBy)
    for (const member of members) {
      starts.push(this.out.length)
      if (shape.type === 'map') {
        this.check(MAP_ENTRY, member)
        this.write(shape.key, (member as Entry)[0])
      }
      this.write(shape.item, shape.type === 'map' ? (member as Entry)[1] : member)
    }
    this.out.sort(starts)
    this.leave('>')
  }

  private record(properties: Property[], value: unknown, readBy: unknown): void {
    const { out } = this
    this.enter('{', value, readBy)
    for (const [name, part, field] of properties.sort(byName)) {
      const start = out.length
      out.string(name)
      const afterName = out.length
      if (field.prop !== undefined) this.fieldPath.push([field as FieldData, 0])
      this.write(part == null && field.nulls ? undefined : field.using, part)
      if (field.prop === undefined) continue
      this.fieldPath.pop()
      // A prop that is undefined counts as absent.
      if (out.isOnlyMarkerFrom(afterName, 'u')) out.length = start
    }
    this.leave('}')
  }

  /** Writes the listed fields in order, and then those from `props` and `allFields`, sorted by name. */
  private list(list: FieldList, value: unknown): void {
    const named: Property[] = []
    this.enter('(', value, list)
    for (let i = 0; i < list.fields.length; i++) {
      const field = list.fields[i]!
      if (!field.eq) continue
      if (isAllFields(field)) named.push(...automaticPropertiesOf(field, value))
      else if (field.prop !== undefined) named.push([field.prop, field.get(value), field])
      else {
        const part = field.get(value)
        this.fieldPath.push([field, i])
        this.write(part == null && field.nulls ? undefined : field.using, part)
        this.fieldPath.pop()
      }
    }
    this.leave(')')
    this.record(named, value, list)
  }

  /** `shape` is passed only for a `structural()` that has options. */
  private structural(value: unknown, shape: Structural | undefined): void {
    if (!isObject(value)) return this.primitive(value)
    const reading = shape?.reading ?? DEFAULT_READER
    const kind = reading.kindOf(value)
    const container = kind.name !== 'instance' && containerOf(kind, reading, shape?.instance)
    if (container) return this.container(container, value, reading)
    if (kind.name === 'binary') return this.binary(value as Binary)
    if (kind.name === 'selfEquating') return this.caseClass(value as Props)
    const named = namedFormOf(kind, value)
    if (!named) this.refuse(`holds ${describeValue(value)}`, `has no lasting form. ${USE_FIELDS}`)
    this.markerAndText('#', named[0])
    this.structural(named[1], undefined)
  }

  private primitive(value: unknown): void {
    if (typeof value === 'string') this.out.string(value)
    else if (typeof value === 'number') this.out.number(value)
    else if (typeof value === 'boolean') this.out.marker(value ? 't' : 'f')
    else if (value == null) this.out.marker(value === null ? 'n' : 'u')
    else if (typeof value === 'bigint') this.markerAndText('i', value.toString())
    else
      this.refuse(
        `holds ${describe(value)}`,
        'is equal only to itself. Give the field { eq: false }',
      )
  }

  private binary(value: Binary): void {
    const elements = elementsOf(value)
    this.markerAndText('#', tagOf(value))
    if (tagOf(elements) === 'Uint8Array') return this.out.raw(elements as Uint8Array)
    this.out.checkRoomFor(elements.length * MIN_NUMBER_BYTES)
    this.container({ type: 'array', item: undefined }, elements)
  }

  private caseClass(value: Props): void {
    const list = storedListOf(value)
    if (typeof list === 'string') this.refuse(`holds ${describeValue(value)}`, list)
    this.markerAndText('@', list.options.name!)
    this.list(list, value)
  }
}

const automaticPropertiesOf = ({ automatic }: AllFields, value: unknown): Property[] =>
  automatic.namesIn!(value).map(name => [
    name,
    (value as Props)[name],
    { using: automatic.options.using },
  ])
