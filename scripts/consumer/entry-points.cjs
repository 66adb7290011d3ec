// Uses the entry points named on the command line, by require and by import.
const assert = require('node:assert/strict')

const checks = {
  async core(load) {
    const { derive, uniq } = await load('eqby')
    const RA = await load('fp-ts/lib/ReadonlyArray.js')
    const point = derive(
      p => p.x,
      p => p.y,
    )
    const points = Array.from({ length: 1000 }, (_, i) => ({ x: i % 10, y: i % 4 }))
    assert.deepEqual(uniq(point)(points), RA.uniq(point)(points))
    assert.equal(point.show(points[1]), '{x = 1, y = 1}')
    assert.deepEqual(
      Object.keys(require.cache).filter(file => /eqby.dist.cjs.(?!index|core)/.test(file)),
      [],
    )
  },
  async mini(load) {
    const { hashBy, intern, share } = await load('eqby/mini')
    const place = intern(hashBy(p => p.at))
    assert.equal(place({ at: new Date(0) }), place({ at: new Date(0) }))
    const previous = [{ id: 1 }]
    assert.equal(share(previous, [{ id: 2 }, { id: 1 }])[1], previous[0])
  },
  async report(load) {
    const { diff, table, toCsv } = await load('eqby/report')
    assert.deepEqual(diff([1], [0, 1], { arrays: 'aligned' }), [{ path: '[0]', second: 0 }])
    assert.equal(table([{ a: '東' }]).split('\n')[1], '| a  |')
    assert.equal(toCsv([{ a: 'x,y' }]), 'a\n"x,y"\n')
  },
  async fingerprint(load) {
    const { DIGEST, sampleKey } = await import('./fingerprint.mjs')
    assert.equal(sampleKey(await load('eqby'), await load('eqby/fingerprint')), DIGEST)
  },
  async testing(load) {
    const { verifyLaws } = await load('eqby/testing')
    assert.throws(() => verifyLaws({ equals: (a, b) => a === b }, [1, NaN]), /reflexivity/)
  },
  async 'fast-check'(load) {
    const [{ verifyLaws }, fc] = [await load('eqby/testing'), await load('fast-check')]
    verifyLaws((await load('eqby')).structural(), fc.jsonValue())
    const unlawful = { equals: (a, b) => a === b }
    assert.throws(() => verifyLaws(unlawful, fc.double()), /reflexivity[^]*a = NaN/)
  },
  async classes(load) {
    const { CaseClass, caseClass, HashSet, sort, structural } = await load('eqby')
    class Sized extends CaseClass {
      get #size() {
        return 1
      }
      static {
        caseClass(this, s => s.#size)
      }
    }
    assert.equal(new Sized().equals(new Proxy(new Sized(), {})), false)
    const it = structural()
    assert.throws(() => assert.deepStrictEqual(new HashSet(it, [1]), new HashSet(it, [2, 3])))
    const files = ['a', 'b'].map(text => Object.assign(new File([text], 'a'), { path: 'a' }))
    const headers = [1, 1].map(a => new Headers({ a }))
    assert.deepEqual([it.equals(...files), it.equals(...headers)], [false, true])
    const promises = [1, 2].map(n => Object.assign(Promise.resolve(n), { id: 1 }))
    assert.equal(it.equals(...promises), false)
    assert.deepEqual(sort(it)([10, 9, NaN, -2]), [-2, 9, 10, NaN])
    if (globalThis.Temporal) {
      const days = ['2020-02-01', '2020-01-31', '20200201'].map(it =>
        globalThis.Temporal.PlainDate.from(it),
      )
      assert.equal(String(sort(it)([...new HashSet(it, days)])), '2020-01-31,2020-02-01')
    }
    const list = () => Array.from({ length: 50_000 }).reduce(next => ({ next }), null)
    assert.equal(it.equals(list(), list()), true)
    assert.throws(() => it.show(list()), /The limit is/)
  },
  async java(load) {
    assert.equal((await load('eqby/java')).string.hash('a'), 97)
  },
  async schema(load) {
    const { Value } = await load('eqby/schema')
    const validate = it => (it.label ? { value: it } : { issues: [{ message: 'No label' }] })
    class Tag extends Value({ '~standard': { version: 1, vendor: 'check', validate } }) {}
    const tags = Array.from({ length: 1000 }, (_, i) => Tag.of({ label: `${i % 2}` }))
    assert.equal(tags.filter(tag => tag.equals(tags[0])).length, 500)
    assert(tags[0] instanceof (await load('eqby')).CaseClass, 'A build has one copy of each class.')
    assert.equal(String(tags[0].with({ label: 'a' })), 'Tag(label = a)')
    assert.deepEqual(Tag.decode({}).left, [{ path: [], message: 'No label' }])
  },
  async 'io-ts'(load) {
    const [{ Value }, t] = [await load('eqby/io-ts'), await load('io-ts')]
    class Tag extends Value(t.type({ label: t.string })) {}
    assert.equal(String(Tag.decode({ label: 'a' }).right), 'Tag(label = a)')
  },
}

async function main() {
  for (const name of process.argv.slice(2)) {
    for (const load of [require, specifier => import(specifier)]) await checks[name](load)
  }
}

main()
