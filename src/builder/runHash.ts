/** The hash of a field list, plain and compiled. */
import { isHashed } from '../field/data.js'
import { fieldHash } from '../field/operations.js'
import type { Hashing } from '../structural/adopt.js'
import { addEntry, hash } from '../structural/hash.js'
import { isObject } from '../typeclass/check.js'
import { finish, hashNumber, hashString, mix, mixCode, SEED } from '../typeclass/mix.js'
import { shared } from '../typeclass/shared.js'
import { compile, read } from './compile.js'
import { expectKeys, type Hint, scopeOfKeys } from './hint.js'
import type { Spec } from './spec.js'
import { type Hints, tiered } from './tiered.js'

export function plainHash(spec: Spec): Hashing {
  const fields = spec.fields.filter(isHashed)
  const hashes = fields.map(fieldHash)
  return a => {
    let result = SEED
    for (let i = 0; i < fields.length; i++) {
      const { get } = fields[i]!
      result = mix(result, hashes[i]!(get(a)))
    }
    return finish(result)
  }
}

/** The code for the structural hash of `x`. The test gives each place type feedback of its own. */
const hashOfX = (hint?: Hint): string =>
  (hint === 'number' ? '' : "typeof x=='string'?hashString(x):") +
  (hint === 'string' ? '' : "typeof x=='number'?hashNumber(x):") +
  'hash(x)'

/** The structural hash with a quick way through a flat array, or a record with known keys. */
function shortcut(hint: Hint | undefined): Hashing | undefined {
  const scope = { hash, addEntry, hashString, hashNumber }
  const general = 'return hash(a)'
  // Only the general way can go into objects, since they might lead back to this one.
  const flat = `if(typeof x=='object'&&x!==null)${general};`
  if (hint === 'array') {
    return compile(
      `if(!Array.isArray(a))${general};var h=${SEED};${mixCode('a.length')}` +
        `for(var i=0;i<a.length;i++){var x=a[i];${flat}${mixCode(hashOfX())}}return h`,
      scope,
    )
  }
  if (typeof hint !== 'object') return undefined
  const steps = hint.map(
    (_, i) => `x=a[keys[${i}]];${flat}h=addEntry(h,keyHashes[${i}],${hashOfX()});`,
  )
  return compile(`${expectKeys('a', general)}var x,h=0;${steps.join('')}return h`, {
    ...scope,
    ...scopeOfKeys(hint),
    keyHashes: Int32Array.from(hint, hashString),
  })
}

function compiled(spec: Spec, hints: Hints): Hashing | undefined {
  const scope: Record<string, unknown> = { hash, hashString, hashNumber }
  const steps = spec.fields.filter(isHashed).map((field, i) => {
    const special = field.using ? fieldHash(field) : shortcut(hints.get(field))
    if (special) scope[`hash${i}`] = special
    const value = special ? `hash${i}(x)` : hashOfX(hints.get(field))
    return `x=${read(scope, field, i, 'a')};${mixCode(value)}`
  })
  return compile(`var x,h=${SEED};${steps.join('')}${mixCode('0')}return h`, scope)
}

export function cached(run: Hashing): Hashing {
  const cache = new WeakMap<object, number>()
  return a => {
    if (!isObject(a)) return run(a)
    let result = cache.get(a)
    if (result !== undefined) return result
    const { cycles } = shared
    result = run(a)
    // The hash of a cyclic value depends on where the walk began, so it cannot be kept.
    if (shared.cycles === cycles) cache.set(a, result)
    return result
  }
}

export function runHash(spec: Spec): Hashing {
  const run = tiered(spec, plainHash, compiled)
  return spec.options.cacheHash ? cached(run) : run
}
