// `share` beside TanStack Query's own sharing, and `intern` beside a table of JSON texts.
import { replaceEqualDeep } from '@tanstack/react-query'
import * as main from 'eqby'
import * as mini from 'eqby/mini'
import { copy, COUNT, flat, nested } from './data.js'
import { accessors, compare, growth, race, row } from './harness.js'

const listOf = (length, make) => Array.from({ length }, (_, i) => make(i))

function internByJson() {
  const table = new Map()
  return value => {
    const key = JSON.stringify(value)
    if (!table.has(key)) table.set(key, value)
    return table.get(key)
  }
}

function sharing(entry, { share }) {
  row(`\`share\` from ${entry}: JSON with one change`, async name => {
    const previous = copy({ page: 1, rows: listOf(COUNT, nested) })
    const next = copy(previous)
    next.rows[COUNT / 2].home.zip = -1
    const keptBy = f => () =>
      f(previous, next).rows.filter((it, i) => it === previous.rows[i]).length
    const candidates = { eqby: keptBy(share), replaceEqualDeep: keptBy(replaceEqualDeep) }
    compare(name, await race(candidates, { items: COUNT }), 'replaceEqualDeep', 2.5)
  })

  growth(`\`share\` from ${entry} on a reversed list`, 1e5, size => {
    const [previous, next] = [listOf(size, nested), listOf(size, nested).reverse()]
    return () => share(previous, next)[0] === previous[size - 1]
  })

  growth(`\`share\` from ${entry} on equal rows with reordered sets`, 1e4, size => {
    const rowsWith = (...ids) => listOf(size, () => ({ ids: new Set(ids) }))
    const [previous, next] = [rowsWith(1, 2), rowsWith(2, 1)]
    return () => share(previous, next) === next
  })
}

function interning(entry, { hashBy, intern }) {
  const byFields = () => intern(hashBy(...accessors('id', 'name', 'age', 'city')))

  row(`\`intern\` from ${entry}: known values`, async name => {
    const [firsts, values] = [listOf(COUNT, flat), listOf(COUNT, flat)]
    function foundBy(f) {
      firsts.forEach(it => f(it))
      return () => values.filter((it, i) => f(it) === firsts[i]).length
    }
    const candidates = { eqby: foundBy(byFields()), 'Map of JSON': foundBy(internByJson()) }
    compare(name, await race(candidates, { items: COUNT }), 'Map of JSON')
  })

  row(`\`intern\` from ${entry}: new values`, async name => {
    const values = listOf(1e4, flat)
    const addedBy = make => () => values.filter(make()).length
    const candidates = { eqby: addedBy(byFields), 'Map of JSON': addedBy(internByJson) }
    compare(name, await race(candidates, { items: values.length, slow: true }), 'Map of JSON')
  })

  growth(`\`intern\` from ${entry}`, 1e5, size => {
    const [firsts, values] = [listOf(size, flat), listOf(size, flat)]
    return () => {
      const key = byFields()
      return firsts.every(it => key(it) === it) && values.every((it, i) => key(it) === firsts[i])
    }
  })
}

export function identity() {
  for (const [entry, exports] of Object.entries({ eqby: main, mini })) {
    sharing(entry, exports)
    interning(entry, exports)
  }
}
