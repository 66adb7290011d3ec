// Printing a large value fits in a small heap only if the bundler keeps the read in `flatten`.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const { structural } =
  process.argv[2] === 'require' ? createRequire(import.meta.url)('eqby') : await import('eqby')

const BYTES = 1e7
const text = structural().show(Buffer.alloc(BYTES, 255))
assert.equal(text.length, 'Uint8Array[]'.length + BYTES * '255, '.length - ', '.length)
