// Families of ordinary data: small nested values in which one number, x, varies and may occur again.

const structural = entry => entry.structural()

const LEAVES = [
  { name: 'x', valueFor: x => x, instanceIn: structural },
  { name: '0', valueFor: () => 0, instanceIn: structural },
  { name: '1', valueFor: () => 1, instanceIn: structural },
]

/** Each kind of container, around these parts. */
function containersOf(parts) {
  const names = parts.map(it => it.name).join(', ')
  const items = x => parts.map(it => it.valueFor(x))
  const fieldList = {
    name: `fields(${names})`,
    valueFor: items,
    instanceIn: entry =>
      entry.hashBy(
        ...parts.map((it, i) => entry.field(a => a[i], { using: it.instanceIn(entry) })),
      ),
  }
  if (parts.some(it => it.instanceIn !== structural)) return [fieldList]
  const values = {
    array: items,
    record: x => ({ ...items(x) }),
    set: x => new Set(items(x)),
    ...(parts.length === 2 && { map: x => new Map([items(x)]) }),
  }
  return Object.entries(values)
    .map(([kind, valueFor]) => ({ name: `${kind}(${names})`, valueFor, instanceIn: structural }))
    .concat(fieldList)
}

const SINGLES = LEAVES.map(it => [it])
const PAIRS = LEAVES.flatMap(a => LEAVES.map(b => [a, b]))
const INNER = [...SINGLES, ...PAIRS].flatMap(containersOf)

/** One or two leaves, with a container after or before them. */
const FAMILIES = [...SINGLES, ...PAIRS]
  .flatMap(leaves =>
    INNER.flatMap(inner => [
      [...leaves, inner],
      [inner, ...leaves],
    ]),
  )
  .flatMap(containersOf)
  .filter(it => it.name.includes('x'))

/** The families in which any two of twelve values have the same hash. */
export function crowdedFamiliesIn(entry) {
  const xs = Array.from({ length: 12 }, (_, i) => i + 2)
  return FAMILIES.filter(({ valueFor, instanceIn }) => {
    const { hash } = instanceIn(entry)
    return new Set(xs.map(x => hash(valueFor(x)))).size < xs.length
  }).map(it => it.name)
}
