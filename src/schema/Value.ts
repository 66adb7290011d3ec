import type { StandardSchemaV1 } from '@standard-schema/spec'
import { fieldAt } from '../api/builder/props.js'
import { STRUCTURAL } from '../core/equality/structural.js'
import { check, type Check } from '../core/internal/check.js'
import { ignoreRejection, type Props } from '../core/internal/objects.js'
import { optionalWith, splitOptions, type ValueOptions } from '../api/value/options.js'
import { checkShadowing } from '../api/value/unfit.js'
import { type Constructor, valueClass } from '../api/value/valueClass.js'
import { issuesOf, formatIssue } from './issues.js'
import { propFields } from './propFields.js'
import { storeFor } from './store.js'
import type { Issue, StandardSchema, ValueClass } from './types.js'

const SCHEMA: Check = [
  'a Standard Schema, such as z.object({ … })',
  it => typeof (it as Partial<StandardSchemaV1> | null)?.['~standard']?.validate === 'function',
]

/** Throws if validating a copy changed a prop that `with` was not asked to change. */
function checkCopy(self: Props, copy: Props, changed: readonly string[]): void {
  const name = Object.keys({ ...self, ...copy }).find(
    it => !changed.includes(it) && !STRUCTURAL.equals(self[it], copy[it]),
  )
  if (name === undefined) return
  throw new TypeError(
    `${self.constructor.name}.with: the schema changes "${name}" when it validates the props again. Make the copy with of.`,
  )
}

/**
 * Returns a base class for a frozen case class whose props are the output of a Zod, Valibot, ArkType
 * or other Standard Schema. It has a validating constructor, `of`, `decode`, `with` and `toJSON`.
 *
 * @example
 * import { Value } from 'eqby/schema'
 * import { z } from 'zod'
 *
 * class Employee extends Value(z.object({ name: z.string(), salary: z.number() })) {}
 * Employee.of({ name: 'Ada', salary: 2000 }).with({ salary: 3000 }).salary // => 3000
 */
export function Value<P extends object, I>(
  schema: StandardSchema<I, P>,
  options: ValueOptions<NoInfer<P>> = {},
): ValueClass<P, I> {
  check('Value', 'the first argument', schema, SCHEMA)
  const standard = schema['~standard']
  const [rest, byName] = splitOptions('Value', options)
  const explicit = Array.from(byName, ([name, it]) =>
    optionalWith({ ...fieldAt(name), prop: name }, it),
  )
  const { fields, registerClass, registerNames } = propFields(rest.name ?? 'Value', explicit)

  function validate(Class: Constructor, input: unknown): StandardSchemaV1.Result<P> {
    const result = standard.validate(input)
    if (!('then' in result)) return result
    ignoreRejection(result)
    // Zod also returns a promise when a function in the schema throws.
    throw new TypeError(`${Class.name}: the schema is asynchronous, or a function in it threw.`)
  }

  /**
   * `decode` keeps its result here while it calls the constructor, so that the input is validated only
   * once.
   */
  let decoded: { input: unknown; result: StandardSchemaV1.Result<P> } | undefined

  const Base = valueClass<Issue[]>('Value', rest, fields, {
    fillFor(Class) {
      checkShadowing(Class, [...byName.keys()])
      registerClass(Class.prototype)
      const store = storeFor(Class, registerNames)
      return (input, self) => {
        const result = decoded && decoded.input === input ? decoded.result : validate(Class, input)
        if (result.issues) {
          const lines = issuesOf(result.issues, input, Class, explicit).map(formatIssue)
          throw new TypeError(`${Class.name}: the input is not valid.${lines.join('')}`)
        }
        store(result.value, self as Props)
        Object.freeze(self)
      }
    },
    merge: (self, changes) => ({ ...self, ...changes }),
    checkCopy,
    decode(Class, input) {
      if (input instanceof Class) return { _tag: 'Right', right: input }
      const result = validate(Class, input)
      if (result.issues)
        return { _tag: 'Left', left: issuesOf(result.issues, input, Class, explicit) }
      decoded = { input, result }
      try {
        return { _tag: 'Right', right: new Class(input) }
      } finally {
        decoded = undefined
      }
    },
    issuesOf: issues => issues,
    jsonSchema: (standard as { jsonSchema?: object }).jsonSchema,
    encode: self => ({ ...self }),
  })
  return Base as unknown as ValueClass<P, I>
}
