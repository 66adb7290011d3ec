// Rule 1 in diffs and tables, where the values may differ in what they protect.
import { allFields, caseClass, CaseClass, derive, field } from 'eqby'
import { diffReport, table, toCsv } from 'eqby/report'
import { describe, expect, test } from 'vitest'
import { Login } from '../../login.js'

describe('a field of a diff', () => {
  const using = derive(
    e => e.name,
    e => e.pin,
  )

  test('is withheld if only the second value has a secret in it', () => {
    const text = diffReport({ name: 'Bob', pin: 'none' }, new Login(), { using })
    expect(text).toContain('Ada')
    expect(text).not.toContain('p1815')
  })

  test('is not masked if one value masks it, and the other hides it', () => {
    class Masked extends CaseClass {
      name = 'Bob'
      pin = 'p1906'
    }
    caseClass(
      Masked,
      m => m.name,
      field(m => m.pin, { show: pin => pin.slice(-2) }),
    )
    const text = diffReport(new Masked(), new Login(), { using: derive(allFields()) })
    expect(text).toContain('Ada')
    expect(text).not.toContain('15')
  })
})

const secret = get => field(get, { show: false })

const named = (name, get) => field(get, { name })

const csvOf = (it, rows) => toCsv(rows, { using: it }).trimEnd().split('\n')

describe('a table', () => {
  test('withholds a column that copies the secret in one row alone', () => {
    const it = derive(
      named('hint', e => (e.isLax ? e.pin : 'none')),
      secret(e => e.pin),
    )
    const rows = [
      { isLax: false, pin: 'a1' },
      { isLax: true, pin: 'hunter2' },
    ]
    expect(toCsv(rows, { using: it })).not.toContain('hunter2')
    expect(table(rows, { using: it })).not.toContain('hunter2')
  })

  test('of rows with different keys has a column for each key', () => {
    expect(csvOf(derive(allFields()), [{ a: 1 }, { b: 2 }])).toEqual(['a,b', '1,', ',2'])
  })

  test('has no column for the object in which a secret lies, though no row has the secret', () => {
    const it = derive(
      allFields(),
      secret(e => e.auth?.token),
    )
    expect(csvOf(it, [{ id: 1, auth: null }])).toEqual(['id', '1'])
  })
})

test('a table has a column for a property that only some rows have', () => {
  const text = table([{ id: 1 }, { id: 2, note: 'late' }], { using: derive(allFields()) })
  expect(text).toMatch(/note[^]*late/)
})
