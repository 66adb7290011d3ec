import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import * as main from 'eqby'
import { hashBy, intern, structural } from 'eqby/mini'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import * as S from 'fp-ts/lib/string.js'
import { enableMapSet, produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { computed, reactive, ref, toRaw } from 'vue'
import { knownValue } from '../../mini/values.js'
import { isFullRun } from '../../support/runs.js'
import { anyValue } from '../../support/values.js'

const byPlace = hashBy(
  p => p.region,
  p => p.sku,
)
const at = (sku, region = 'EU') => ({ region, sku })

const bundleOf = file =>
  buildSync({ entryPoints: [file], bundle: true, globalName: 'eqby', write: false }).outputFiles[0]
    .text

test.each([
  ["eqby's structural()", main.structural(), anyValue],
  ["mini's structural()", structural(), knownValue],
  ['a constant hash', { equals: structural().equals, hash: () => 0 }, knownValue],
])('gives the first equal object, by %s', (_, instance, value) => {
  fc.assert(
    fc.property(fc.clone(fc.array(fc.tuple(value), { maxLength: 20 }), 2), lists => {
      const values = lists.flat()
      const interned = values.map(intern(instance))
      return values.every(
        (it, i) => interned[i] === values.find(first => instance.equals(first, it)),
      )
    }),
  )
})

test('both entries have the same one', () => {
  expect(main.intern).toBe(intern)
})

test('neither copies nor freezes, and never gives out a changed object for its old value', () => {
  const place = intern(byPlace)
  const first = at('tea')
  expect(place(first)).toBe(first)
  first.sku = 'jam'
  const second = at('tea')
  expect(place(second)).toBe(second)
  expect(place(at('tea'))).toBe(second)
  expect(place(at('jam'))).toEqual(at('jam'))
})

test('refuses a primitive, and an instance with no hash', () => {
  for (const value of [1, 'a', null, undefined, Symbol()]) {
    expect(() => intern(structural())(value)).toThrow(new TypeError('intern: give an object.'))
  }
  for (const instance of [undefined, S.Eq, p => p.sku]) {
    expect(() => intern(instance)).toThrow(/^intern: .*hash/)
  }
})

test.each(['src/index.ts', 'src/mini/index.ts'])(
  '%s loads without WeakRef, and share works',
  file => {
    const eqby = runInNewContext(
      `delete globalThis.WeakRef; delete globalThis.FinalizationRegistry; ${bundleOf(file)}; eqby`,
    )
    expect(() => eqby.intern(byPlace)).toThrow(/^intern: .*WeakRef/)
    const previous = [at('tea')]
    expect(eqby.share(previous, [at('jam'), at('tea')])[1]).toBe(previous[0])
  },
)

describe.runIf(isFullRun)('a million short-lived values leave the heap as it was', () => {
  /** The bytes that the heap has grown by: with the values alive, and at the end. */
  function growthOf(prelude, afterwards) {
    const program = `
      ${prelude}
      ${bundleOf('src/mini/index.ts')}
      async function heap() {
        for (let i = 0; i < 4; i++) {
          await new Promise(resolve => setTimeout(resolve, 20))
          gc()
        }
        return process.memoryUsage().heapUsed
      }
      const key = eqby.intern(eqby.hashBy(it => it.id))
      const survivor = key({ id: -1 })
      const start = await heap()
      let values = Array.from({ length: 1e6 }, (_, id) => key({ id }))
      const alive = await heap()
      values = undefined
      await heap()
      ${afterwards}
      const end = await heap()
      console.log(JSON.stringify([alive - start, end - start, key({ id: -1 }) === survivor]))`
    const flags = ['--expose-gc', '--input-type=module']
    return JSON.parse(execFileSync(process.execPath, flags, { input: program, encoding: 'utf8' }))
  }

  test.each([
    ['with no further call', '', ''],
    [
      'without FinalizationRegistry, as calls go on',
      'delete globalThis.FinalizationRegistry',
      'for (let i = 0; i < 5e5; i++) key(survivor)',
    ],
  ])('%s', (_, prelude, afterwards) => {
    const [alive, end, isKept] = growthOf(prelude, afterwards)
    expect(alive).toBeGreaterThan(50e6)
    expect(end).toBeLessThan(1e6)
    expect(isKept).toBe(true)
  })
})

describe('a native Set of interned keys', () => {
  test('is a selection in Immer', () => {
    enableMapSet()
    const place = intern(byPlace)
    const add = (state, key) => produce(state, draft => void draft.picked.add(place(key)))
    const two = [at('tea'), at('jam')].reduce(add, { picked: new Set() })
    expect(add(two, at('tea'))).toBe(two)
    const one = produce(two, draft => void draft.picked.delete(place(at('tea'))))
    expect([...one.picked]).toEqual([at('jam')])
    expect([two.picked.size, one.picked.has(place(at('jam')))]).toEqual([2, true])
  })

  test.each([
    ['reactive', () => reactive(new Set())],
    ['ref', () => ref(new Set()).value],
  ])("is a selection in Vue's %s", (_, make) => {
    const place = intern(byPlace)
    const picked = make()
    const hasTea = computed(() => picked.has(place(at('tea'))))
    expect(hasTea.value).toBe(false)
    picked.add(place(at('tea'))).add(place(at('tea')))
    expect([hasTea.value, picked.size]).toEqual([true, 1])
    // Vue returns a proxy for each member.
    const [member] = picked
    expect(place(member)).toBe(toRaw(member))
    picked.delete(place(at('tea')))
    expect([hasTea.value, picked.size]).toEqual([false, 0])
  })
})
