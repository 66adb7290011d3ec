import {
  type Arguments,
  OPTION_RULES,
  type Options,
  type Spec,
  specOf,
  splitArguments,
} from '../builder/spec.js'
import { allFields } from '../field/allFields.js'
import type { FieldData, HashField } from '../field/data.js'
import { BOOLEAN, check, isObject, type Rule } from '../typeclass/check.js'
import { install, methodsFor } from './methods.js'
import {
  type ClassOf,
  DECLARATION,
  type Declaration,
  declarationOf,
  MAY_EQUAL_CODE,
  mayEqual,
} from './rule.js'

/**
 * The options of `caseClass`.
 *
 * @example
 * caseClass(this, { exactClass: true, style: 'compact' }, p => p.x)
 */
export interface CaseClassOptions extends Options {
  /** Only objects of the very same class can be equal. */
  readonly exactClass?: boolean | undefined
  /** `false` drops the fields of the parent. */
  readonly inherit?: boolean | undefined
}

const CLASS: Rule = ['a class', value => typeof value === 'function' && isObject(value.prototype)]

const classSpec = (where: string, options: Options, fields: readonly FieldData[]): Spec => ({
  ...specOf(where, options, fields.length > 0 ? fields : [allFields() as FieldData], [
    'equals',
    'hash',
  ]),
  admits: mayEqual,
  admitsCode: MAY_EQUAL_CODE,
})

function checkPrototype(where: string, prototype: object): void {
  if (Object.hasOwn(prototype, DECLARATION)) {
    throw new TypeError(`${where}: the class is declared already. List all its fields in one call.`)
  }
  if (!Object.isExtensible(prototype)) {
    throw new TypeError(`${where}: the prototype is frozen. Declare the fields before freezing it.`)
  }
  const hasEquals = Object.hasOwn(prototype, 'equals')
  if (hasEquals !== Object.hasOwn(prototype, 'hashCode')) {
    const [has, lacks] = hasEquals ? ['equals', 'hashCode'] : ['hashCode', 'equals']
    throw new TypeError(
      `${where}: the class defines ${has} but not ${lacks}. Define both or neither.`,
    )
  }
}

/**
 * Gives a class `equals`, `hashCode`, `compareTo` and `toString` over its parent's fields and
 * these. A subclass that declares nothing equals its parent; one that declares anything never does.
 *
 * @example
 * class Point extends CaseClass {
 *   constructor(readonly x: number, readonly y: number) { super() }
 *   static { caseClass(this, p => p.x, p => p.y) }
 * }
 */
export function caseClass<A extends object>(
  Class: ClassOf<A>,
  ...fields: Arguments<HashField<NoInfer<A>>, CaseClassOptions>
): void {
  check('caseClass', 'the first argument', Class, CLASS)
  const where = `caseClass(${Class.name || 'anonymous class'})`
  const rules = { ...OPTION_RULES, exactClass: BOOLEAN, inherit: BOOLEAN }
  const [given, added] = splitArguments(where, fields, rules)
  const { exactClass = false, inherit = true, ...options }: CaseClassOptions = given
  checkPrototype(where, Class.prototype)
  if (!inherit && added.length === 0) {
    throw new TypeError(`${where}: { inherit: false } leaves no fields. List at least one.`)
  }
  const parent = declarationOf(Class.prototype)?.spec
  const spec = classSpec(where, { ...options, style: options.style ?? parent?.options.style }, [
    ...((inherit && parent?.declared) || []),
    ...added,
  ])
  const declaration: Declaration = { owner: Class, exactClass, spec }
  install(Class.prototype, { ...methodsFor(spec), [DECLARATION]: declaration })
}

/** The fields of a `CaseClass` that declares none. */
export const UNDECLARED = /* @__PURE__ */ Symbol.for('eqby/undeclared')

/** The field list of a case class's object. */
export const specOfObject = (value: object): Spec | undefined =>
  declarationOf(value)?.spec ?? (value as { [UNDECLARED]?: Spec })[UNDECLARED]

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the static block adds them */
export interface CaseClass {
  equals(other: unknown): boolean
  hashCode(): number
  compareTo(other: CaseClass): number
  toString(): string
}

/**
 * Supplies the types of the methods that `caseClass` installs. A subclass with no declaration
 * uses `allFields()` and its exact class.
 *
 * @example
 * class Tag extends CaseClass { constructor(readonly label: string) { super() } }
 */
export abstract class CaseClass {
  static {
    const spec = classSpec('CaseClass', {}, [])
    install(this.prototype, { ...methodsFor(spec), [UNDECLARED]: spec })
  }
}
