import type { Binary, Decimal128 } from 'bson'
import { ordBy } from 'eqby'
import type { Ord } from 'fp-ts/lib/Ord.js'
import { test } from 'vitest'

interface Row {
  price: Decimal128
  version: { compare(other: string | Row['version']): 1 | 0 | -1 }
  password: { compare(text: string): Promise<boolean> }
  order: Ord<string>
  file: Binary
}

test('ordBy takes a Decimal128, and an object whose compare may be an order', () => {
  ordBy<Row>(r => r.price)
  ordBy<Row>(r => r.version)
  // @ts-expect-error it gives no number
  ordBy<Row>(r => r.password)
  // @ts-expect-error it takes two values
  ordBy<Row>(r => r.order)
  // @ts-expect-error no order
  ordBy<Row>(r => r.file)
})
