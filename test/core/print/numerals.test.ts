import Big from 'big.js'
import BN from 'bn.js'
import { Decimal128 } from 'bson'
import { toCsv } from 'eqby/report'
import { expect, test } from 'vitest'

const cellOf = n => toCsv([{ n }]).split('\n')[1]

test.each([
  [new BN(-255), '-255'],
  [Big('1e100'), `1${'0'.repeat(100)}`],
  [Big('1e101'), '1e+101'],
  [Big('-1e-101'), '-1e-101'],
  [Decimal128.fromString('-1E+300'), '-1e+300'],
])('%s is a number in CSV, in full up to 100 zeros', (n, cell) => {
  expect(cellOf(n)).toBe(cell)
})
