// Code that V8 has not compiled yet takes the most stack, so this needs a process of its own.
import { expect, test } from 'vitest'
import { inProcess } from '../../support/inProcess.js'
import { isFullRun } from '../../support/runs.js'

test.runIf(isFullRun).each([1, 8])(
  'the first call of a one-line equals with %i fields takes 1,000 levels',
  count => {
    const program = `
    import { isEqual } from 'eqby'
    class Link {
      constructor(next) { this.next = next }
      equals(other) { return isEqual(this, other, ${Array(count - 1)
        .fill('() => 1,')
        .join('')} it => it.next) }
    }
    const chain = () => Array.from({ length: 1000 }).reduce(next => new Link(next), null)
    console.log(chain().equals(chain()))`
    expect(inProcess(program)).toBe(true)
  },
)
