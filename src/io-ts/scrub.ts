/** Decoding errors hold the input at every step of their path. This takes the secrets out. */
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

export function noteSecretNames(model: ClassModel): void {
  for (const name of model.secrets()) secretNames.add(name)
}

/** As a key, or in a text that may be JSON. */
const hasSecretName = (input: unknown): boolean =>
  contains(input, part =>
    [...secretNames].some(name =>
      isObject(part)
        ? Object.hasOwn(part, name)
        : typeof part === 'string' && part.includes(`"${name}"`),
    ),
  )

/** A generic recursive codec makes new ones without end, but no new kinds after so many. */
const MOST_CODECS = 1000

/** `'perhaps'` if there is a codec in it, such as `optionFromNullable`, that does not show what it wraps. */
function takesSecrets(root: object): boolean | 'perhaps' {
  const found = new Set([root as Codec])
  for (const codec of found) {
    if (found.size > MOST_CODECS) break
    const model = modelOf(codec)
    if (model?.secrets().length) return true
    for (const inner of model ? [model.codec] : codecsIn(codec)) found.add(inner)
  }
  return [...found].some(codec => !codec._tag && !modelOf(codec)) && 'perhaps'
}

/** `depth` is the length of the path up to the class whose `codec` this is. */
export function scrub(codec: t.Any, input: unknown, errors: t.Errors, depth: number): t.Errors {
  const verdicts = new Map<object, boolean | 'perhaps'>()
  function mayHoldSecret(type: object, value: unknown): boolean {
    if (!verdicts.has(type)) verdicts.set(type, takesSecrets(type))
    return verdicts.get(type) === 'perhaps' ? hasSecretName(value) : verdicts.get(type) === true
  }
  const model = modelOf(codec)!
  // The class may have been declared since its codec was made.
  noteSecretNames(model)
  if (secretNames.size === 0 || !mayHoldSecret(codec, input)) return errors
  const secrets = model.secrets()
  return errors.map(({ context: steps, value, message }) => {
    // The members of an intersection add their positions to the path.
    const at = steps.findIndex(({ key }, i) => i >= depth && model.names.includes(key))
    const inside = at >= 0 && secrets.includes(steps[at]!.key)
    const context = withoutInput(inside ? steps.slice(0, at + 1) : steps)
    // The bad value may be the whole input of a class with secrets: as an object, or as JSON text.
    const isInput =
      at < 0 || steps.slice(at).some(it => it.actual === value && mayHoldSecret(it.type, value))
    const canHold = isObject(value) || typeof value === 'string'
    if (inside || (canHold && (isInput || containsSecret(value))))
      return { context, value: WITHHELD }
    return { context, value, ...(message !== undefined && { message }) }
  })
}
