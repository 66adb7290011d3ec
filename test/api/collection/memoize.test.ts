import { runInNewContext } from 'node:vm'
import { hashBy, ignoreCase, memoize, tupleOf } from 'eqby'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'

test('remembers by the value of all arguments, also a result that is undefined', () => {
  const f = vi.fn()
  const memoized = memoize(f)
  for (const args of [
    [{ at: new Date(0) }],
    [{ at: new Date(0) }],
    [],
    [],
    [undefined],
    [1, 2],
    [1, 3],
  ])
    memoized(...args)
  expect(f).toHaveBeenCalledTimes(5)
})

test('compares arguments by using', () => {
  const greet = memoize(name => `Hi, ${name}`, { using: tupleOf(ignoreCase) })
  expect([greet('Ada'), greet('ADA')]).toEqual(['Hi, Ada', 'Hi, Ada'])
})

test.each([undefined, { ...hashBy(args => args[0]), hash: args => args[0] % 2 }])(
  'drops the least recently used, as a list would: %#',
  using =>
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 4 }),
        fc.array(fc.integer({ min: -1, max: 5 }), { size: 'medium' }),
        (max, calls) => {
          let recent = []
          const f = vi.fn(n => n * 2)
          const memoized = memoize(f, { max, using })
          for (const n of calls) {
            f.mockClear()
            if (n < 0) memoized.clear()
            else
              expect([memoized(n), f.mock.calls.length]).toEqual([
                n * 2,
                recent.includes(n) ? 0 : 1,
              ])
            recent = n < 0 ? [] : [n, ...recent.filter(it => it !== n)].slice(0, max)
          }
        },
      ),
    ),
)

test('an argument that changes after the call is computed again, and its entry still goes', () => {
  const f = vi.fn(box => box.n)
  const memoized = memoize(f, { max: 2 })
  const box = { n: 0 }
  for (; box.n < 5; box.n++) expect(memoized(box)).toBe(box.n)
  box.n = 0
  memoized(box)
  expect(f).toHaveBeenCalledTimes(6)
})

test('keeps neither an error nor a rejected promise, but shares a pending one', async () => {
  const f = vi
    .fn()
    .mockImplementationOnce(() => JSON.parse('{'))
    .mockRejectedValueOnce(new Error('down'))
    .mockResolvedValue('up')
  const memoized = memoize(f)
  expect(memoized).toThrow(SyntaxError)
  const pending = memoized()
  expect(memoized()).toBe(pending)
  await expect(pending).rejects.toThrow('down')
  expect([await memoized(), await memoized(), f.mock.calls.length]).toEqual(['up', 'up', 3])
})

test('a function may call itself', () => {
  const fib = memoize(n => (n < 2 ? n : fib(n - 1) + fib(n - 2)), { max: 3 })
  expect(fib(70)).toBe(190392490709135)
})

test.each([
  [() => memoize(1), 'memoize: the first argument must be a function'],
  ...[0, 1.5, NaN, '3'].map(max => [
    () => memoize(String, { max }),
    'option "max" must be a whole number above 0',
  ]),
  [() => memoize(String, { using: { equals: Object.is } }), 'option "using" must be a Hash'],
])('rejects %#', (call, message) => expect(call).toThrow(message))

test('memoize leaves a thenable alone, and a rejection after clear harms nothing', async () => {
  const query = { then: expect.unreachable }
  expect(memoize(() => query, { max: Infinity })() === query).toBe(true)
  let calls = 0
  const load = memoize(() => (++calls > 1 ? Promise.resolve() : Promise.reject(new Error('down'))))
  const failed = load()
  load.clear()
  const second = load()
  await expect(failed).rejects.toThrow('down')
  expect(load()).toBe(second)
})

test('a rejected promise from another realm is not kept', async () => {
  let calls = 0
  const failing = memoize(() => (calls++, runInNewContext('Promise.reject(1)')))
  await expect(failing()).rejects.toBe(1)
  await expect(failing()).rejects.toBe(1)
  expect(calls).toBe(2)
})
