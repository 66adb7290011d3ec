import { entries, names, toMap, valueByName, values } from 'eqby/report'
import { expect, test } from 'vitest'
import { ada, employee } from '../fixtures.js'

test('each reader gives the fields of the instance', () => {
  const options = { using: employee }
  expect(entries(ada, options)).toEqual([
    ['first', 'Ada'],
    ['salary', 2000],
  ])
  expect([names(ada, options), values(ada, options)]).toEqual([
    ['first', 'salary'],
    ['Ada', 2000],
  ])
  expect([toMap(ada, options).get('first'), valueByName(ada, 'salary', options)]).toEqual([
    'Ada',
    2000,
  ])
})
