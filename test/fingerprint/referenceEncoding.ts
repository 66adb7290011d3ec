// The encoding, written from docs/reference/fingerprint.md alone. It shares no code with `src`.
import { createHash } from 'node:crypto'

/** Strings stand for their ASCII bytes. */
export const bytes = (...parts) => Buffer.concat(parts.map(part => Buffer.from(part)))

export const digest = (...parts) =>
  createHash('sha256')
    .update(bytes(...parts))
    .digest('hex')

const count = n => Buffer.from(n.toString(16).padStart(8, '0'), 'hex')

export function num(n) {
  const double = Buffer.alloc(8)
  double.writeDoubleBE(n)
  return bytes('d', double)
}

export const NAN = bytes('d', Buffer.from('7ff8000000000000', 'hex'))
export const str = text => bytes('s', count(text.length), Buffer.from(text, 'utf16le').swap16())
export const big = digits => bytes('i', str(digits))
export const raw = (...items) => bytes('x', count(items.length), items)
export const array = (...items) => bytes('[', ...items, ']')
export const set = (...items) => bytes('<', ...items.map(it => bytes(it)).sort(Buffer.compare), '>')
export const map = (...pairs) => bytes('m', set(...pairs.map(pair => bytes(...pair))))
export const named = (name, data) => bytes('#', str(name), data)

export function object(props) {
  const names = Object.keys(props).sort()
  return bytes('{', ...names.flatMap(name => [str(name), props[name]]), '}')
}

export const list = (listed, props = {}) => bytes('(', ...listed, ')', object(props))
export const ofClass = (name, fields) => bytes('@', str(name), fields)
