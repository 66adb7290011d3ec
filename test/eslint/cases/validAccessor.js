import { slip, sound, where } from './case.js'

const inMethod = code => `class Money { method(other) { return ${code} } }`
const inStaticBlock = code =>
  `class Money extends CaseClass { static TAG = 'm'; static { ${code} } }`

const PLACES = [
  'eqBy(@)',
  'ordBy(e => e.id, @)',
  'hashBy({ cacheHash: true }, @)',
  'showBy(@)',
  'derive(field(@, { name: "id" }))',
  'ordBy(desc(@))',
  'ordBy(desc(field(@)))',
  'ordBy(byName, @)',
  'eqBy(strict ? @ : e => e.id)',
  'eqBy(e => e.id, ...(strict ? [@] : []))',
  'caseClass(Money, @)',
  'isEqual(a, b, @)',
  'buildCompareTo(a, b, @)',
  'buildHashCode(a, @)',
  'buildToString(a, { name: "A" }, @)',
  'contramap(@)(ignoreCase)',
  'keyedBy(@, structural())',
  'groupBy(ignoreCase)(@)',
]

const returnsNothing = [
  ...PLACES.map(place =>
    slip(place.replace('@', 'e => { e.at }'), 'returnsNothing', [
      'addReturn',
      'e.at',
      'return e.at',
    ]),
  ),
  slip('eqBy(function (e) { log(e); e.at })', 'returnsNothing', [
    'addReturn',
    'e.at',
    'return e.at',
  ]),
  slip('eqBy(e => { id: e.id })', 'returnsNothing'),
  slip('eqBy(e => { return })', 'returnsNothing'),
  slip('eqBy(e => { return\n e.id })', 'returnsNothing'),
  slip('eqBy(e => void e.id)', 'returnsNothing'),
  slip('eqBy(e => { const ids = e.rows.map(r => { return r.id }) })', 'returnsNothing'),
  ...sound(
    'eqBy(e => { return e.id })',
    'eqBy(e => { if (e.isActive) return e.id })',
    'eqBy(e => { try { return e.id } finally { log() } })',
    'eqBy(e => ({ id: e.id }))',
    'eqBy(() => { throw new Error("Not comparable") })',
    'eqBy(function* (e) { yield e.id })',
    'eqBy(() => void 0)',
  ),
]

const reads = read => ({ messageId: 'ignoresParameter', data: { read } })

const ignoresParameter = [
  slip(inMethod('isEqual(this, other, () => this.cents)'), reads('this'), [
    'useParameter',
    '() => this',
    '(it) => it',
  ]),
  slip(inMethod('isEqual(this, other, m => this.cents)'), reads('this'), [
    'useParameter',
    'm => this',
    'm => m',
  ]),
  slip(inMethod('isEqual(this, other, _ => this.a + this.b)'), reads('this'), [
    'useParameter',
    'this.a + this.b',
    '_.a + _.b',
  ]),
  slip(inMethod('isEqual(this, other, () => other.cents)'), reads('other'), [
    'useParameter',
    '() => other',
    '(it) => it',
  ]),
  slip(inMethod('buildCompareTo(this, other, desc(m => this.cents))'), reads('this'), [
    'useParameter',
    'm => this',
    'm => m',
  ]),
  slip(inMethod('isEqual(this, other, () => this.cents === other.cents)'), reads('this')),
  slip(inMethod('isEqual(this, other, ({ cents }) => this.cents)'), reads('this')),
  slip(inMethod('isEqual(this, other, () => this.rows.map(it => it.id))'), reads('this')),
  slip(inMethod('isEqual(this, other, () => super.cents)'), reads('super')),
  slip(inMethod('buildHashCode(this, function (m) { return this.cents })'), reads('this'), [
    'useParameter',
    'this.cents',
    'm.cents',
  ]),
  slip(inStaticBlock('caseClass(this, m => this.cents)'), reads('this'), [
    'useParameter',
    'm => this',
    'm => m',
  ]),
  slip('const same = (a, b) => isEqual(a, b, field(() => a.id))', reads('a'), [
    'useParameter',
    '() => a.',
    '(it) => it.',
  ]),
  slip('const f = user => eqBy(u => user.id)', reads('user'), ['useParameter', 'user.id', 'u.id']),
  ...sound(
    "eqBy(() => 'AND', e => e.left)",
    "eqBy(e => 'AND')",
    'const tag = "AND"; eqBy(e => tag)',
    'const Kind = { and: 1 }; eqBy(e => Kind.and)',
    'import { kinds } from "./kinds"; eqBy(e => kinds.and)',
    'const f = options => eqBy(() => options.tag, _ => options.tag)',
    'eqBy(e => { const local = { tag: 1 }; return local.tag })',
    'eqBy(({ id }) => id, ([first]) => first, (e = {}) => e.id, (...all) => all[0].id)',
    'eqBy(function () { return this.read(arguments[0]) })',
    inMethod('eqBy(e => e[this.key], e => e.rows.map(() => this.key))'),
    inMethod('eqBy(e => this.keys.map(key => e[key]))'),
    // These two call the accessor on `this` alone, so the result is right.
    inMethod('buildHashCode(this, () => super.hashCode(), field(() => this.cents))'),
    inMethod('buildToString(this, () => this.cents)'),
    inStaticBlock('caseClass(this, () => this.TAG, () => this.name, () => this, m => m.cents)'),
    'class Euro extends Money { static { caseClass(this, () => this.INHERITED) } }',
    'caseClass(Money, () => Money.TAG)',
  ),
]

const inEquals = code => `class Box {
  scale = 100
  constructor(x, y) { this.x = x; this.y = y }
  equals(o) { return ${code} }
}`
const stray = { messageId: 'strayThis', data: { read: 'this.y' } }

const strayThis = [
  ...['a.x * this.y', '[a.x, this.y]', '`${a.x} ${this.y}`', '{ return 2 * (a.x + this.y) }'].map(
    body =>
      slip(inEquals(`isEqual(this, o, a => ${body})`), stray, [
        'useParameter',
        body,
        body.replace('this', 'a'),
      ]),
  ),
  slip(inEquals('isEqual(this, o, ({ x }) => x * this.y)'), stray),
  ...sound(
    ...[
      // `this` supplies a constant, a setting or a method.
      'isEqual(this, o, a => a.x * this.scale)',
      'isEqual(this, o, a => a.x % this.y)',
      'isEqual(this, o, a => a.x[this.y])',
      'isEqual(this, o, a => Math.round(a.x / this.y))',
      'isEqual(this, o, a => this.normalize(a.x))',
      'isEqual(this, o, field(a => a.x / this.y, { using: rounded }))',
      'buildCompareTo(this, o, a => a.x * this.y) === 0',
      // `y` is compared as well, or may be.
      'isEqual(this, o, a => a.y, a => a.x * this.y)',
      'isEqual(this, o, ...FIELDS, a => a.x * this.y)',
      'this.y === o.y && isEqual(this, o, a => a.x * this.y)',
      // `this` is neither of the two objects.
      'isEqual(o.first, o.second, a => a.x * this.y)',
    ].map(inEquals),
  ),
]

const wrongKindOfFunction = [
  slip('eqBy(async e => e.id)', 'async', ['removeAsync', 'async ', '']),
  slip('eqBy(async function (e) { return e.id })', 'async', ['removeAsync', 'async ', '']),
  slip('eqBy(async e => (await e.owner).id)', 'async'),
  slip('ordBy((a, b) => a.id - b.id)', 'comparator'),
  slip('eqBy(function (a, b) { return a.id === b.id })', 'comparator'),
  slip('ordBy(({ id: a }, { id: b }) => a - b)', 'comparator'),
  ...sound('eqBy((e, digits = 2) => e.price.toFixed(digits))', 'eqBy((e, _index) => e.id)'),
  ...where(
    { ts: true },
    sound(
      'eqBy<User>(function (this: void, u: User) { return u.id })',
      'eqBy<User>((u, n?: number) => u.id.toFixed(n))',
    ),
    slip('eqBy((async u => u.id) as any)', 'async', ['removeAsync', 'async ', '']),
  ),
]

const notAccessors = sound(
  'derive({ style: (name, fields) => `${name} ${fields}` }, e => e.id)',
  "derive(field(e => e.pin, { show: () => '***' }), field(e => e.at, { format() { return this.text } }))",
  'ordBy(field(e => e.id, { using: { equals: (a, b) => a === b, compare: (a, b) => a - b } }))',
  'ordBy({ equals: (a, b) => a.id === b.id, compare: (a, b) => a.id - b.id }, e => e.at)',
  'eqBy(props({ id: { equals: (a, b) => a === b }, name: ignoreCase, pin: { show: () => "" } }))',
  'ordBy(fromCompare((a, b) => a.id - b.id), e => e.at)',
  'eqBy(...keys.map((key, i) => e => e[key][i]))',
  'isEqual(() => {}, async () => {}, f => f.name)',
  'isEqual(...pair, () => {})',
  "import * as M from 'eqby/mini'; M.uniq(M.hashBy(M.nullable(M.ignoreCase), M.props({ id: M.textOrder() })))",
)

const uncalled = (code, name) =>
  slip(code, { messageId: 'uncalledMethod', data: { name } }, [
    'callMethod',
    `.${name}`,
    `.${name}()`,
  ])

const returnsMethod = where(
  { ts: true, needsTypes: true },
  uncalled('eqBy<User>(u => u.at.getTime)', 'getTime'),
  uncalled('eqBy<User>(u => { return u.name.toLowerCase })', 'toLowerCase'),
  uncalled('derive<User>(field(u => u.name.trim, { name: "name" }))', 'trim'),
  uncalled('eqBy<{ at?: Date }>(u => u.at?.getTime)', 'getTime'),
  uncalled('eqBy<Readonly<Date>>(at => at.getTime)', 'getTime'),
  uncalled('eqBy<string | number>(it => it.toString)', 'toString'),
  uncalled('eqBy<URL>(url => url.toJSON)', 'toJSON'),
  uncalled('class Box<T> { size() { return 1 } }; eqBy<Box<string>>(b => b.size)', 'size'),
  uncalled(
    'class A { id() { return 1 } equals(o: unknown) { return isEqual(this, o, a => a.id) } }',
    'id',
  ),
  uncalled(
    'interface Big { abs(): Big }; declare const Big: new () => Big; eqBy<Big>(b => b.abs)',
    'abs',
  ),
  uncalled('eqBy<User>(u => [u.id, u.at.getTime])', 'getTime'),
  uncalled('eqBy<User>(({ id, name }) => [id, [name.trim]] as const)', 'trim'),
  uncalled('eqBy<{ at?: Date }>(u => u.at?.getTime ?? 0)', 'getTime'),
  uncalled('eqBy<{ at?: Date }>(u => [u.at?.getTime ?? null])', 'getTime'),
  uncalled('eqBy<{ time?: number; at: Date }>(u => u.time ?? u.at.getTime)', 'getTime'),
  sound(
    'eqBy<User>(u => [u.id, u.at.getTime()], u => [Math.abs, u.id])',
    'eqBy<{ id: number; onPick(): void }>(p => [p.id, p.onPick])',
    'class List { onPick?: () => void; pick() {} }; eqBy<List>(l => l.onPick ?? l.pick)',
    'class List { onPick: any; pick() {} }; eqBy<List>(l => l.onPick ?? l.pick)',
    'class List { pick() {} }; const noop = () => {}; eqBy<{ list?: List }>(p => p.list?.pick ?? noop)',
    'eqBy<User>(u => u.at.getTime(), u => u.name.length, u => u.constructor)',
    'eqBy<{ onPick: (id: string) => void }>(p => p.onPick)',
    'interface Props { onPick(id: string): void }; eqBy<Props>(p => p.onPick)',
    'eqBy<{ render(): string }>(p => p.render)',
    'const it = { onPick() {} }; eqBy<typeof it>(p => p.onPick)',
    'class Button { onPick = () => {}; onDrop?(): void; get onKey() { return () => {} } }; eqBy<Button>(b => b.onPick, b => b.onDrop, b => b.onKey)',
    'class Shape { draw() {} }; eqBy<Shape>(field(s => s.draw, { using: byReference }))',
    'class Shape { draw() {} }; eqBy<Shape | { draw: number }>(s => s.draw)',
    'eqBy<any>(u => u.at.getTime)',
  ),
)

export default [
  ...returnsNothing,
  ...ignoresParameter,
  ...strayThis,
  ...wrongKindOfFunction,
  ...notAccessors,
  ...returnsMethod,
]
