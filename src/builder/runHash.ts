/** The hash of a field list, plain and compiled. */
import { isHashed } from '../field/data.js'
import { fieldHash } from '../field/operations.js'
import type { Hashing } from '../structural/adopt.js'
import { isObject } from '../typeclass/check.js'
import { finish, hashNumber, hashString, mix, SEED } from '../typeclass/mix.js'
import { shared } from '../typeclass/shared.js'
import { type Template, tiered } from './jit.js'
import type { Spec } from './spec.js'

export function plainHash(spec: Spec): Hashing {
  const fields = spec.fields.filter(isHashed)
  const hashes = fields.map(fieldHash)
  return a => {
    let hash = SEED
    for (let i = 0; i < fields.length; i++) {
      const { get } = fields[i]!
      hash = mix(hash, hashes[i]!(get(a)))
    }
    return finish(hash)
  }
}

function template(spec: Spec): Template {
  const scope: Record<string, unknown> = { mix, finish, hashString, hashNumber }
  const steps = spec.fields.filter(isHashed).map((field, i) => {
    scope[`get${i}`] = field.get
    scope[`hash${i}`] = fieldHash(field)
    // Testing the type here gives each field type feedback of its own.
    const quick = "typeof x=='string'?hashString(x):typeof x=='number'?hashNumber(x):"
    return `x=get${i}(a);h=mix(h,${field.using ? '' : quick}hash${i}(x));`
  })
  return { body: `var x,h=${SEED};${steps.join('')}return finish(h)`, scope }
}

export function cached(hash: Hashing): Hashing {
  const cache = new WeakMap<object, number>()
  return a => {
    if (!isObject(a)) return hash(a)
    let result = cache.get(a)
    if (result !== undefined) return result
    const { cycles } = shared
    result = hash(a)
    // The hash of a cyclic value depends on where the walk began, so it cannot be kept.
    if (shared.cycles === cycles) cache.set(a, result)
    return result
  }
}

export function runHash(spec: Spec): Hashing {
  const hash = tiered(plainHash(spec), () => template(spec))
  return spec.options.cacheHash ? cached(hash) : hash
}
