// A diff pairs the members of a collection by likeness if they are part of a graph, else by equality.
import { diff } from 'eqby/report'
import { expect, test } from 'vitest'
import { family } from '../../support/graphs.js'

test('entities in maps, as values or as keys, have one change listed once', () => {
  for (const entryOf of [child => [child.n, child], child => [child, child.n > 1]]) {
    const [a, b] = [0, 1].map(() => family(2000))
    b.children[7].note = 'new'
    for (const parent of [a, b]) parent.children = new Map(parent.children.map(entryOf))
    expect(diff(a, b)).toEqual([
      { path: expect.stringMatching(/^children\[.*\]\.note$/), second: 'new' },
    ])
  }
})

test('set members with no values of their own pair off by their neighbours, in any order', () => {
  const [a, b] = [1, -1].map(direction => {
    const owner = { name: `${direction}`, links: new Set() }
    for (const n of [1, 2, 3].sort((x, y) => (x - y) * direction))
      owner.links.add({ owner, course: { n } })
    return owner
  })
  expect(diff(a, b)).toEqual([{ path: 'name', first: '1', second: '-1' }])
})

test('a changed member of a set is one change if it links back, and else is replaced', () => {
  const teamOf = (role, isLinked) => {
    const team = { members: new Set() }
    for (const member of [
      { id: 1, role },
      { id: 2, role: 'qa' },
    ])
      team.members.add(isLinked ? { ...member, team } : member)
    return team
  }
  const changes = isLinked =>
    diff(teamOf('dev', isLinked), teamOf('lead', isLinked)).map(it => [it.first, it.second])
  expect(changes(true)).toEqual([['dev', 'lead']])
  expect(changes(false)).toEqual([
    [{ id: 1, role: 'dev' }, undefined],
    [undefined, { id: 1, role: 'lead' }],
  ])
})

test('an entity that is put in front of the others does not shift them, if arrays are aligned', () => {
  const [a, b] = [family(5), family(5)]
  b.children.unshift({ n: -1, parent: b })
  expect(diff(a, b, { arrays: 'aligned' }).map(it => it.path)).toEqual(['children[0]'])
})
