import { caseClass } from 'eqby'
import { expect, test } from 'vitest'
import { canCompile, compileAfter, spyOnFunction } from '../../support/tiers.js'

test.runIf(canCompile)(
  'a hot class keeps its class rule, and a child that overrides equals alone keeps a lawful hash',
  () => {
    compileAfter(0)
    const sources = spyOnFunction()
    class Tag {
      label = 'a'
      static {
        caseClass(this, t => t.label)
      }
    }
    class Loose extends Tag {
      equals(other) {
        return other instanceof Loose
      }
    }
    const labelled = (Class, label) => Object.assign(new Class(), { label })
    const others = [new Tag(), labelled(Tag, 'b'), { label: 'a' }, null, 'a']
    expect(others.map(other => new Tag().equals(other))).toEqual([true, false, false, false, false])
    expect(sources).not.toHaveLength(0)
    const forEquals = sources.length
    expect(new Tag().hashCode()).not.toBe(labelled(Tag, 'b').hashCode())
    expect(new Loose().hashCode()).toBe(labelled(Loose, 'b').hashCode())
    expect(sources.length).toBeGreaterThan(forEquals)
  },
)
