// The same names must come out of every build of this file.
import { allFields, derive, eqBy, field, showBy } from 'eqby'
import { names } from 'eqby/report'

const value = {
  first: 1,
  home: { city: 2, at: { x: 3 } },
  tags: [{ name: 4 }],
  größe: 5,
  𠮷: 6,
  getAge: () => 7,
}
const using = showBy(
  e => e.first,
  e => e.home?.city,
  e => e?.home.at?.x,
  e => e.tags?.[0]?.name,
  ({ home }) => home?.at,
  e => e.größe,
  e => e.𠮷,
  e => e.getAge(),
  e => e.first ?? 0,
)
const user = { id: 1, contraseña: 'secret', clé: 'secret' }
const secretive = derive(
  allFields(),
  field(e => e.contraseña, { show: false }),
  field(e => e.clé.slice(-1), { show: false }),
)

console.log(
  JSON.stringify([
    names(value, { using }),
    names([1, 2], { using: showBy(([, second]) => second) }),
    secretive.show(user),
    eqBy(
      allFields(),
      field(e => e.größe, { eq: false }),
    ).equals({ größe: 1 }, { größe: 2 }),
  ]),
)
