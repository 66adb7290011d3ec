import { slip, sound, where } from './case.js'

const classWith = (compared, hashed, more = '', parent = '') => `class Point ${parent} {
  ${more}
  equals(other) { return isEqual(this, other, ${compared}) }
  hashCode() { return buildHashCode(this, ${hashed}) }
}`

const withEquals = body => `class Point extends Shape {
  y
  equals(other) { ${body} }
  hashCode() { return buildHashCode(this, p => p.y) }
}`

const lacks = name => ({ messageId: 'notCompared', data: { name } })
const GETTERS =
  '#x; #y; getX() { return this.#x } set y(y) { this.#y = y } get y() { return this.#y }'

export default [
  slip(classWith('p => p.x', 'p => p.x, p => p.y'), lacks('y'), ['removeField', ', p => p.y', '']),
  slip(classWith('p => p.x', 'q => q.y, q => q.x'), lacks('y'), ['removeField', ', q => q.y', '']),
  slip(classWith('p => p.x', 'p => p.y'), lacks('y')),
  slip(classWith('({ x }) => x', '({ x, y }) => x + y'), lacks('y')),
  slip(classWith('p => p.at.getTime()', "p => p['name']?.length"), lacks('name')),
  slip(
    classWith('desc(field(p => p.x, { rank: 1 }))', 'field(p => p.y, { hash: true })'),
    lacks('y'),
  ),
  slip(classWith('p => p.x, field(p => p.y, { eq: false })', 'p => p.y'), lacks('y')),
  slip(classWith("() => 'Point', p => p.x", '() => this.y'), lacks('y')),
  slip(classWith('p => p.#x', 'p => p.#y', '#x; #y'), lacks('#y')),
  slip(classWith('p => p.getX()', 'p => p.y', GETTERS), lacks('#y')),
  slip(
    classWith('p => p.x', 'p => p.y', 'constructor(y) { super(); this.y = y }', 'extends Shape'),
    lacks('y'),
  ),
  slip(
    withEquals(
      'return this === other || (other instanceof Point && isEqual(this, other, p => p.x))',
    ),
    lacks('y'),
  ),
  slip(
    'const Point = class { equals = o => isEqual(this, o, p => p.x); hashCode = () => buildHashCode(this, p => p.y) }',
    lacks('y'),
  ),
  ...where(
    { ts: true },
    slip(
      classWith(
        'p => p.x!',
        'p => p.y as number',
        'constructor(readonly y = 0) { super() }',
        'extends Shape',
      ),
      lacks('y'),
    ),
  ),
  // An initial value does not make a constant, if the class also sets another.
  ...[
    'y = 0; constructor(y) { this.y = y }',
    'y = 0; move() { this.y++ }',
    'y = 0; withY(y) { const copy = new Point(); copy.y = y; return copy }',
    'constructor() { this.y = 0 } raise() { this.y = 1 }',
    'constructor(isHigh) { if (isHigh) this.y = 1 }',
    'constructor(options) { const { y } = options; this.y = y }',
  ].map(members => slip(classWith('p => p.x', 'p => p.y', members), lacks('y'))),
  // A constant of the class is the same for all objects that can be equal.
  ...sound(
    classWith(
      'p => p.x',
      'p => p.constructor.name, p => p.constructor, () => this.constructor.TAG',
    ),
    classWith('p => p.x', 'p => p.kind', "kind = 'b'"),
    classWith('p => p.x', 'p => p.kind', "kind = Symbol.for('b')"),
    classWith('p => p.x', 'p => p.kind', '#kind = Kind.B; get kind() { return this.#kind }'),
    classWith('p => p.x', 'p => p.kind', 'constructor(x) { this.x = x; this.kind = Kind.x }'),
  ),
  ...where(
    { ts: true },
    sound(
      classWith('p => p.x', 'p => p.kind, p => p.x', "readonly kind = 'b'"),
      classWith(
        'p => p.x',
        'p => p.kind',
        "readonly kind: 'b'; constructor(kind: 'b') { this.kind = kind }",
      ),
      classWith('p => p.x', 'p => p.kind', 'declare kind: string', 'extends Shape'),
    ),
  ),
  ...sound(
    classWith('p => p.x, p => p.y', 'q => q.y, ({ x }) => x'),
    classWith('p => p.x, p => p.y', 'p => p.x'),
    classWith('p => [p.x, p.y]', "() => 'Point', p => p.x * p.y"),
    classWith('p => p.home', 'p => p.home.city'),
    classWith('p => p.at.getTime()', 'p => p.at'),
    classWith(
      'p => p.x',
      'p => p.x, field(p => p.y, { hash: false }), field(p => p.z, { eq: false })',
    ),
    classWith('p => p.getX(), p => p.#y', 'p => p.#x, p => p.y', GETTERS),
    // One of the two lists cannot be read in full.
    classWith('...FIELDS', 'p => p.y'),
    classWith('p => p.x, getY', 'p => p.y'),
    classWith('allFields()', 'p => p.y'),
    classWith('props({ y: true })', 'p => p.y'),
    classWith('p => keyOf(p)', 'p => p.y'),
    classWith('p => p[key]', 'p => p.y'),
    classWith('({ x, ...rest }) => [x, rest]', 'p => p.y'),
    classWith('p => p.toKey()', 'p => p.y', '', 'extends Shape'),
    classWith('p => p.key', 'p => p.y', 'get key() { return `${this.x} ${this.y}` }'),
    classWith('field(p => p.y, options)', 'p => p.y'),
    classWith(
      'p => p.x',
      'field(p => p.y, options), field(p => p.z, { hash: true, ...options }), getY',
    ),
    // The hashed value may be computed from the compared ones.
    classWith('p => p.x', 'p => p.double', 'get double() { return 2 * this.x }'),
    classWith('p => p.x', 'p => p.inherited', '', 'extends Shape'),
    classWith('p => p.x', 'p => p.size()', '', 'extends Shape'),
    // `equals` compares more than it lists.
    withEquals('return super.equals(other) && isEqual(this, other, p => p.x)'),
    withEquals('return isEqual(this, other, p => p.x) && this.y === other.y'),
    withEquals('return isEqual(this, other, p => p.x) && sameY(this, other)'),
    withEquals('return isEqual(this, other, p => p.x) && isEqual(this, other, p => p.y)'),
    withEquals('return isEqual(this.inner, other.inner, p => p.x)'),
    // These are not a pair of overrides.
    'class A { hashCode() { return buildHashCode(this, p => p.y) } }',
    'class A { sameX(o) { return isEqual(this, o, p => p.x) } hashCode() { return buildHashCode(this, p => p.y) } }',
    'class A { equals(o) { return isEqual(this, o, p => p.x) } shard() { return buildHashCode(this, p => p.y) } }',
    'class A { equals(o) { return isEqual(this, o, p => p.x) } B = class { hashCode() { return buildHashCode(this, p => p.y) } } }',
  ),
]
