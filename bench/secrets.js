// What a secret costs each output, on rows with a nested record.
import { derive, field } from 'eqby'
import { diff, toCsv } from 'eqby/report'
import { copy, COUNT, nested } from './data.js'
import { accessors, compare, race, row } from './harness.js'

const rows = Array.from({ length: COUNT }, (_, i) => ({ ...nested(i), pin: `${1000 + i}` }))
const moved = copy(rows).map(it => ({ ...it, home: { ...it.home, zip: -1 } }))

const OUTPUTS = {
  show: using => () => rows.reduce((sum, it) => sum + using.show(it).length, 0),
  toCsv: using => () => toCsv(rows, { using }).length,
  diff: using => () => rows.reduce((sum, it, i) => sum + diff(it, moved[i], { using }).length, 0),
}

const listed = show =>
  derive(...accessors('id', 'name', 'home', 'tags'), field(...accessors('pin'), { show }))

export function secrets() {
  for (const [output, runBy] of Object.entries(OUTPUTS)) {
    for (const [title, show] of [
      ['no secret', true],
      ['a secret', false],
    ]) {
      row(`\`${output}\` with ${title}`, async name => {
        const candidates = {
          eqby: runBy(listed(show)),
          'JSON.stringify': () => JSON.stringify(rows).length,
        }
        compare(name, await race(candidates, { items: COUNT, agree: false }), 'JSON.stringify')
      })
    }
  }
}
