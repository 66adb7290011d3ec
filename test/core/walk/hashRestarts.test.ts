// A hash starts over if the stack runs out, or if the value proves cyclic or too deep. Neither changes the result.
import { HashSet, structural } from 'eqby'
import { expect, test } from 'vitest'
import { chain, Hashed } from './nodes.js'

const { hash } = structural()

const loop = (node = {}) => Object.assign(node, { self: node })

test('a value has its usual hash after the stack has run out far down in it', () => {
  const hashAfter = overflows => {
    const end = new Hashed(() => {
      if (overflows-- > 0) throw new RangeError('Maximum call stack size exceeded')
      return 1
    })
    return hash(chain(100, end))
  }
  expect(hashAfter(1)).toBe(hashAfter(0))
})

test('a hashCode that catches the start over is asked to let it pass', () => {
  const messages = new Set()
  const catching = new Hashed(() => {
    try {
      return hash(loop())
    } catch (error) {
      messages.add(error.message)
      throw error
    }
  })
  hash([catching])
  expect([...messages]).toEqual(['eqby: this hash starts over. Let this error pass.'])
})

test('a cycle has one hash, whether or not a hashCode on it looks into a HashSet', () => {
  const hashWith = aside => {
    const node = new Hashed(() => (aside(), hash([node, 1])))
    return hash(node)
  }
  const known = new HashSet(structural(), [[1]])
  expect(hashWith(() => known.has([1]))).toBe(hashWith(() => {}))
})
