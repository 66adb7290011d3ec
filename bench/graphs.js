// Each job runs at one size and at ten times that size.
import { groupBy, hashBy, structural, uniq } from 'eqby'
import { diff } from 'eqby/report'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { growth, record, row } from './harness.js'
import { digits } from './numbers.js'
import { offer, sized } from './offer.js'

const it = structural()

function list(size, last) {
  let node = { n: last, next: null }
  for (let n = 1; n < size; n++) node = { n, next: node }
  return node
}

function school(size, Links, last) {
  const add = (links, item) => (Links === Set ? links.add(item) : links.push(item))
  const entity = (_, id) => ({ id, name: `name ${id}`, links: new Links() })
  const courses = Array.from({ length: Math.floor(size / 3) }, entity)
  const students = Array.from({ length: size - courses.length }, entity)
  for (const student of students) {
    for (const n of [student.id >> 1, student.id * 7 + 1, student.id * 31 + 2]) {
      add(student.links, courses[n % courses.length])
      add(courses[n % courses.length].links, student)
    }
  }
  students.at(-1).name += last
  return students[0]
}

function children(size) {
  const parent = { name: 'parent', children: [] }
  for (let n = 0; n < size; n++) parent.children.push({ n, parent })
  return parent.children
}

const equalsOf = make => size => {
  const [a, b] = [make(size, 0), make(size, 0)]
  return () => it.equals(a, b)
}
const diffOf = make => size => {
  const [a, b] = [make(size, 0), make(size, 1)]
  return () => diff(a, b).length === 1
}
const onChildren = job => size => {
  const all = children(size)
  return () => job(all)
}

const byArrays = (size, last) => school(size, Array, last)
const bySets = (size, last) => school(size, Set, last)

/** The larger size, and how to set the job up. */
const JOBS = {
  '`equals`: a list of nodes': [1e6, equalsOf(list)],
  '`equals`: entities linked by arrays': [1e5, equalsOf(byArrays)],
  '`equals`: entities linked by `Set`s': [1e5, equalsOf(bySets)],
  '`diff`: a list of nodes': [1e6, diffOf(list)],
  '`diff`: entities linked by arrays': [1e5, diffOf(byArrays)],
  '`diff`: entities linked by `Set`s': [1e5, diffOf(bySets)],
  '`uniq`: children of one parent': [1e5, onChildren(all => uniq(it)(all).length === all.length)],
  '`groupBy` the parent': [
    1e5,
    onChildren(all => groupBy(hashBy(p => p))(c => c.parent)(all).size === 1),
  ],
}

/** How far a new process grows to build the data and run the job, in kB. */
async function growthOfProcess(job, size) {
  const flags = ['--expose-gc', '--max-semi-space-size=1']
  const running = promisify(execFile)(process.execPath, [
    ...flags,
    fileURLToPath(import.meta.url),
    job,
    size,
  ])
  // `--against` stops a build that takes too long.
  const stop = () => (running.child.kill(), process.exit(1))
  process.on('SIGTERM', stop)
  return Number((await running.finally(() => process.off('SIGTERM', stop))).stdout)
}

export function graphs() {
  for (const [job, [full, setUp]] of Object.entries(JOBS)) {
    const size = sized(full)
    growth(job, size, setUp)
    row(`${job}: memory, ${digits(size)}`, async name => {
      await offer('kB', () => growthOfProcess(job, size))
      const [small, large] = [
        await growthOfProcess(job, size / 10),
        await growthOfProcess(job, size),
      ]
      record({
        name,
        base: 'a tenth of the size',
        value: large / small,
        goal: { most: 15 },
        detail: `MB, with the data: ${digits(large / 1024)} and ${digits(small / 1024)}`,
      })
    })
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [, setUp] = JOBS[process.argv[2]]
  const before = process.memoryUsage.rss() / 1024
  setUp(Number(process.argv[3]))()
  console.log(process.memoryUsage.rss() / 1024 - before)
}
