/** Removes secrets from io-ts's decoding errors, which hold the input at every step of their path. */
import type * as t from 'io-ts'
import { isObject } from '../core/internal/objects.js'
import { sharedAs } from '../core/internal/shared.js'
import { contains } from '../core/kind/contents.js'
import { containsSecret } from '../core/print/secrets/index.js'
import { WITHHELD } from '../core/print/withheld.js'
import { type Codec, codecsIn } from './codec.js'
import { type ClassModel, modelOf } from './Model.js'
import { withoutInput } from './path.js'

/** The names of all secret and masked props, in any class. */
const secretNames = /* @__PURE__ */ sharedAs('secret props', new Set<string>())

export function registerSecretNames(model: ClassModel): void {
  for (const name of model.secrets()) secretNames.add(name)
}

/** Whether the name of a secret prop occurs in the input, as a key or inside a string that may be JSON. */
const hasSecretName = (input: unknown): boolean =>
  contains(input, part =>
    [...secretNames].some(name =>
      isObject(part)
        ? Object.hasOwn(part, name)
        : typeof part === 'string' && part.includes(`"${name}"`),
    ),
  )

/**
 * A generic recursive codec can generate new codecs forever. The search assumes that it has seen every
 * sort of codec after this many.
 */
const MAX_CODECS = 1000

/**
 * Whether a codec contains a class with secrets. Returns `'perhaps'` if none is found, but a codec
 * such as `optionFromNullable` hides what it wraps.
 */
function decodesSecrets(root: object): boolean | 'perhaps' {
  const found = new Set([root as Codec])
  for (const codec of found) {
    if (found.size > MAX_CODECS) break
    const model = modelOf(codec)
    if (model?.secrets().length) return true
    for (const inner of model ? [model.codec] : codecsIn(codec)) found.add(inner)
  }
  return [...found].some(codec => !codec._tag && !modelOf(codec)) && 'perhaps'
}

/**
 * `depth` is the number of steps in each error's context that lead to the class that `codec` belongs
 * to.
 */
export function redactErrors(
  codec: t.Any,
  input: unknown,
  errors: t.Errors,
  depth: number,
): t.Errors {
  const verdicts = new Map<object, boolean | 'perhaps'>()
  function mayHoldSecret(type: object, value: unknown): boolean {
    if (!verdicts.has(type)) verdicts.set(type, decodesSecrets(type))
    return verdicts.get(type) === 'perhaps' ? hasSecretName(value) : verdicts.get(type) === true
  }
  const model = modelOf(codec)!
  // `caseClass` may have added secrets to the class after its codec was made.
  registerSecretNames(model)
  if (secretNames.size === 0 || !mayHoldSecret(codec, input)) return errors
  const secrets = model.secrets()
  return errors.map(({ context: steps, value, message }) => {
    // The prop is not always the next step, because an intersection adds the index of its member
    // first.
    const at = steps.findIndex(({ key }, i) => i >= depth && model.names.includes(key))
    const isInSecret = at >= 0 && secrets.includes(steps[at]!.key)
    const context = withoutInput(isInSecret ? steps.slice(0, at + 1) : steps)
    // The bad value may be the whole input of a class with secrets: as an object, or as JSON text.
    const isInput =
      at < 0 || steps.slice(at).some(it => it.actual === value && mayHoldSecret(it.type, value))
    const canHoldSecret = isObject(value) || typeof value === 'string'
    if (isInSecret || (canHoldSecret && (isInput || containsSecret(value))))
      return { context, value: WITHHELD }
    return { context, value, ...(message !== undefined && { message }) }
  })
}
