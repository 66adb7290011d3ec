/** Decoding errors hold the input at every step of their path. This takes the secrets out. */
import type * as t from 'io-ts'
import { isConcealed } from '../field/data.js'
import { isObject } from '../typeclass/objects.js'
import { WITHHELD } from '../view/marks.js'
import { holdsSecret } from '../view/search.js'
import { inOneOutput } from '../walk/printing.js'
import { type Codec, codecsIn } from './codec.js'
import type { Model } from './Model.js'

/** The `codec` of a class has its model here. Wrappers that clone a codec copy it along. */
export const MODEL = Symbol.for('eqby/model/2')

const modelOf = (codec: object): Model | undefined => (codec as { [MODEL]?: Model })[MODEL]

/**
 * A wrapper such as `optionFromNullable` does not show the codec inside it. It is known to lead to a
 * secret once a class with one has decoded inside it, or if its name has that class's name in it.
 */
const seenAroundSecrets = new WeakSet<object>()
const secretNames = new Set<string>()

const isOpaque = (codec: Codec): boolean => codec._tag === undefined && !modelOf(codec)

const wordsIn = (name: string): string[] => name.split(/[^\p{ID_Continue}$]+/u)

/** A generic recursive codec makes new ones without end, but no new kinds after so many. */
const MOST_CODECS = 1000

/** Whether the input of a codec may have a secret or masked prop in it, at any depth. */
function takesSecrets(root: object): boolean {
  const found = new Set([root as Codec])
  for (const codec of found) {
    if (found.size > MOST_CODECS) break
    const model = modelOf(codec)
    if (model?.fields.some(isConcealed) || seenAroundSecrets.has(codec)) return true
    if (isOpaque(codec) && wordsIn(codec.name).some(word => secretNames.has(word))) return true
    for (const inner of model ? [model.codec] : codecsIn(codec)) found.add(inner)
  }
  return false
}

/** Call this when the codec of a class is made. Gives what to call each time that it decodes. */
export function watchForWrappers(codec: t.Any): (context: t.Context) => void {
  if (!modelOf(codec)!.fields.some(isConcealed)) return () => {}
  secretNames.add(codec.name)
  return context => context.forEach(({ type }) => seenAroundSecrets.add(type))
}

/** `depth` is the length of the path up to the class whose `codec` this is. */
export function scrub(codec: t.Any, errors: t.Errors, depth: number): t.Errors {
  const verdicts = new Map<object, boolean>()
  const isSecretive = (type: object): boolean =>
    verdicts.get(type) ?? verdicts.set(type, takesSecrets(type)).get(type)!
  if (!isSecretive(codec)) return errors
  const model = modelOf(codec)!
  return errors.map(({ context: steps, value, message }) => {
    // The members of an intersection add their positions to the path.
    const at = steps.findIndex(({ key }, i) => i >= depth && model.names.includes(key))
    const inside = at >= 0 && model.conceals(steps[at]!.key)
    const context = (inside ? steps.slice(0, at + 1) : steps).map(({ key, type }) => ({
      key,
      type,
    }))
    // The bad value may be the whole input of a class with secrets: as an object, or as JSON text.
    const isInput =
      at < 0 || steps.slice(at).some(it => it.actual === value && isSecretive(it.type))
    const canHold = isObject(value) || typeof value === 'string'
    if (inside || (canHold && (isInput || inOneOutput(() => holdsSecret(value)))))
      return { context, value: WITHHELD }
    return { context, value, ...(message !== undefined && { message }) }
  })
}
