// A proxy that binds or wraps every method has a new `toString` on each read.
import { createCollection, localOnlyCollectionOptions } from '@tanstack/db'
import { buildToString, derive, field, structural } from 'eqby'
import { diff, entries, table, toCsv, toPlain } from 'eqby/report'
import { expect, test } from 'vitest'
import { Login } from './login.js'

const { show } = structural()

const outputsOf = (value, other, options = {}) => [
  (options.using ?? structural()).show(value),
  toPlain(value, options),
  diff(other, value, options),
  toCsv([value], options),
  table([value], options),
]

const todo = city => ({
  id: 1,
  home: { city, pin: '1815' },
  tags: [{ name: 'a' }],
  due: new Date(0),
  votes: new Map([['ada', { up: true }]]),
  seen: new Set(['alan']),
})

const withSecret = derive(
  t => t.id,
  t => t.home,
  field(t => t.home.pin, { show: false }),
)

test.each([
  ['no instance', undefined],
  ['a secret', withSecret],
])('a draft of TanStack DB prints as the plain object does, with %s', (_, using) => {
  const todos = createCollection(
    localOnlyCollectionOptions({ getKey: it => it.id, initialData: [todo('Oslo')] }),
  )
  expect.assertions(1)
  todos.update(1, draft => {
    draft.home.city = 'Lima'
    expect(outputsOf(draft, todo('Oslo'), { using })).toEqual(
      outputsOf(todo('Lima'), todo('Oslo'), { using }),
    )
  })
})

const proxyBy = wrap => target =>
  new Proxy(target, {
    get: (_, key) => (typeof target[key] === 'function' ? wrap(target[key], target) : target[key]),
  })

class Point {
  x = 1
}
class Named {
  toString() {
    return 'named'
  }
}

test.each([
  ['binds', proxyBy((method, target) => method.bind(target))],
  [
    'wraps',
    proxyBy(
      (method, target) =>
        (...args) =>
          method.apply(target, args),
    ),
  ],
])('a proxy that %s methods prints as its target does', (_, proxyOf) => {
  for (const target of [{ x: 1 }, new Point(), new Login()]) {
    const proxy = proxyOf(target)
    expect([show(proxy), toPlain(proxy), entries(proxy)]).toEqual([
      show(target),
      toPlain(target),
      entries(target),
    ])
  }
  expect(show(proxyOf(new Named()))).toBe('named')
})

test('a toString that only the proxy has is still used', () => {
  const printedBy = toString =>
    new Proxy(
      { x: 1, pin: '1815' },
      { get: (target, key) => (key === 'toString' ? toString : target[key]) },
    )
  expect(show(printedBy(() => 'redacted'))).toBe('redacted')
  const listed = printedBy(() =>
    buildToString(
      listed,
      it => it.x,
      field(it => it.pin, { show: false }),
    ),
  )
  expect(toPlain([listed])).toEqual(['{x = 1}'])
})
