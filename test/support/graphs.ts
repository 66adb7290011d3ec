// Object graphs as an ORM gives them.

const add = (links, item) => (links instanceof Set ? links.add(item) : links.push(item))

/** Students and half as many courses, three courses each, linked both ways. */
export function school(size, links: () => unknown = () => [], make = props => props) {
  const courses = Array.from({ length: size / 2 }, (_, id) =>
    make({ id, name: `course ${id}`, links: links() }),
  )
  return Array.from({ length: size }, (_, id) => {
    const student = make({ id, name: `student ${id}`, links: links() })
    for (const at of new Set([id >> 1, id * 7 + 1, id * 31 + 2].map(n => n % courses.length))) {
      add(student.links, courses[at])
      add(courses[at].links, student)
    }
    return student
  })
}

/** A parent whose children point back to it. Each read of that link calls `onRead`. */
export function family(size, children: unknown = [], onRead = () => {}) {
  const parent = { name: 'parent', children }
  for (let n = 0; n < size; n++) {
    add(children, {
      n,
      get parent() {
        onRead()
        return parent
      },
    })
  }
  return parent
}
