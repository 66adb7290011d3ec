import { slip, sound, where } from './case.js'

const untyped = code => slip(code, 'untyped')
const advising = (code, example) => slip(code, { messageId: 'untyped', data: { example } })

const bySyntax = [
  advising('const eq = eqBy(u => u.frist)', 'eqBy<User>(…)'),
  advising("import * as J from 'eqby/java'; const hash = J.hashBy(u => u.id)", 'J.hashBy<User>(…)'),
  advising('const id = field(u => u.id, { using: structural<number>() })', '(user: User) => …'),
  ...[
    'export const eq = eqBy(u => u.id, u => u.name)',
    'export default hashBy({ cacheHash: true }, ({ id }) => id)',
    'const ord = ordBy(desc(field(u => u.name, { using: ignoreCase })))',
    "const all = derive(allFields(), () => 'User', field(u => u.pin, { show: false }))",
    'const { equals } = eqBy(function (u) { return u.id })',
    'const same = eqBy(u => u.id).equals(users[0], users[1])',
    'const all = { user: eqBy(u => u.id) }',
    'class Table { static eq = eqBy(u => u.id) }',
    'const byId = contramap(u => u.id)',
  ].map(untyped),
]

const byTypes = [
  'RA.sort(ordBy(u => u.frist))(users)',
  'const sorted: readonly User[] = RA.sort(ordBy(desc(u => u.frist)))(users)',
  'const make = () => eqBy(u => u.frist)',
  'const lines = keyedBy(u => u.frist, structural<any>())',
].map(untyped)

const typed = sound(
  'const eq = eqBy<User>(u => u.id, field(u => u.name, { using: ignoreCase }), desc(u => u.at))',
  'const eq = eqBy((u: User) => u.id, u => u.name)',
  'const eq = eqBy(field((u: User) => u.id), u => u.name)',
  'const eq = eqBy(field<User>(u => u.id))',
  'const eq: Eq<User> = eqBy(u => u.id)',
  'const all: Record<string, Eq<User>[]> = { user: [eqBy(u => u.id)] }',
  'const eq = eqBy(u => u.id) satisfies Eq<User>',
  'function make(): Eq<User> { return eqBy(u => u.id) }',
  'let eq: Eq<User>; eq = eqBy(u => u.id)',
  'class Table { eq: Eq<User> = eqBy(u => u.id) }',
  'pipe(users, sort(ordBy(desc(u => u.id))), uniq(hashBy(u => u.name)))',
  'pipe(users, groupBy(ignoreCase)(u => u.name))',
  'const lines = keyedBy(u => u.id, byName)',
  'const eq = eqBy(...fieldsOf(byName), u => u.id)',
  'const eq = eqBy(props<User>({ id: true, name: ignoreCase, at: false }), u => u.id)',
  'class A { n = 1; equals(other: unknown) { return isEqual(this, other, a => a.n, field(a => a.n)) } }',
  'class A extends CaseClass { n = 1; static { caseClass(this, a => a.n) } }',
  // An instance among the fields names the type.
  'const ord = ordBy(byName, u => u.id)',
  'const ord = ordBy(desc(u => u.id), byName)',
  'const ord = ordBy(ordBy<User>(u => u.name), u => u.id)',
  'const eq = eqBy({ equals: (a: User, b: User) => a === b }, u => u.id)',
  "import * as M from 'eqby/mini'; const eq = M.eqBy(M.props<User>({ id: true }), M.field(u => u.name, { using: M.nullable(M.ignoreCase) }))",
  // Nothing is read, so nothing can be misspelled.
  "const eq = eqBy(() => 'AND', _ => 'OR')",
  // This `any` is the user's choice.
  'const eq = eqBy<any>(u => u.id, field(u => u.name))',
  'const eq = eqBy((u: any) => u.id, u => u.name)',
  'const eq: Eq<any> = eqBy(u => u.id)',
  'const make = (): Eq<any> => eqBy(u => u.id)',
  'RA.sort<any>(ordBy(u => u.id))',
  'const same = (a: any, b: any) => isEqual(a, b, u => u.id, field(u => u.name))',
)

export default [
  ...where({ ts: true }, bySyntax, typed, where({ needsTypes: true }, byTypes)),
  ...where(
    { inJavaScriptFile: true },
    sound('const eq = eqBy(u => u.frist)', 'sort(ordBy(u => u.frist))'),
  ),
]
