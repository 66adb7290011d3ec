/* global document, location */
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import * as main from 'eqby'
import * as mini from 'eqby/mini'
import { createElement as h, memo, useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const entry = { main, mini }[new URLSearchParams(location.search).get('entry')]

const pause = () => new Promise(resolve => setTimeout(resolve, 5))

function mount(element) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  flushSync(() => root.render(element))
  return { container, root }
}

/** How many rows each fetch renders, and the fetches after which the page shows wrong rows. */
async function refetching() {
  const task = (id, title = `Task ${id}`) => ({ id, title, due: id * 864e5 })
  const textOf = ({ title, due }) => `${title}, due ${new Date(due).toISOString()}.`
  let stored = Array.from({ length: 50 }, (_, id) => task(id))
  let renders = 0

  async function queryFn() {
    await pause()
    return stored.map(row => ({ ...row, due: new Date(row.due) }))
  }

  const Row = memo(({ row }) => {
    renders++
    return h('li', null, textOf(row))
  })

  function List() {
    const structuralSharing = entry?.share ?? true
    const { data, dataUpdatedAt } = useQuery({ queryKey: ['tasks'], queryFn, structuralSharing })
    const rows = data?.map(row => h(Row, { key: row.id, row }))
    return h('ul', { id: dataUpdatedAt }, rows)
  }

  const client = new QueryClient()
  const { container } = mount(h(QueryClientProvider, { client }, h(List)))
  const isShown = () =>
    container.firstChild.id === `${client.getQueryState(['tasks']).dataUpdatedAt}`
  const changes = {
    first: rows => rows,
    same: rows => rows,
    changed: rows => rows.with(7, task(7, 'Renamed')),
    inserted: rows => rows.toSpliced(3, 0, task(50)),
    sorted: rows => rows.toSorted((a, b) => b.due - a.due),
  }
  const rendered = {}
  const stale = []
  for (const [name, change] of Object.entries(changes)) {
    stored = change(stored)
    await client.refetchQueries()
    while (!isShown()) await pause()
    rendered[name] = renders
    renders = 0
    if (container.textContent !== stored.map(textOf).join('')) stale.push(name)
  }
  return { rendered, stale }
}

const place = entry
  ? entry.intern(
      entry.hashBy(
        p => p.region,
        p => p.sku,
      ),
    )
  : key => key

/** The size of a selection after each of three clicks, of which the last is the first again. */
function selecting() {
  function Picker() {
    const [selection, select] = useState(new Set())
    function toggle(key) {
      const next = new Set(selection)
      if (!next.delete(key)) next.add(key)
      select(next)
    }
    const buttonFor = sku =>
      h('button', { key: sku, onClick: () => toggle(place({ region: 'EU', sku })) })
    return h('p', null, ['tea', 'jam'].map(buttonFor), selection.size)
  }
  const { container } = mount(h(Picker))
  const [tea, jam] = container.querySelectorAll('button')
  return [tea, jam, tea].map(button => {
    flushSync(() => button.click())
    return Number(container.textContent)
  })
}

/** How often an effect runs in three renders, of which two have equal values. */
function depending() {
  let effects = 0
  function Stock({ at }) {
    useEffect(() => void effects++, [place(at)])
    return null
  }
  const { root } = mount(null)
  for (const sku of ['tea', 'tea', 'jam']) {
    flushSync(() => root.render(h(Stock, { at: { region: 'EU', sku } })))
  }
  return effects
}

refetching().then(renders => {
  const result = { ...renders, selected: selecting(), effects: depending() }
  document.body.appendChild(document.createElement('output')).textContent = JSON.stringify(result)
})
