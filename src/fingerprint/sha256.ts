// This stays at version 1, because version 2 does not install on Node below 20.19.
import { sha256 as portable } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'

interface Crypto {
  createHash(name: string): { update(bytes: Uint8Array): { digest(form: 'hex'): string } }
}

interface Runtime {
  readonly process?: { getBuiltinModule?(name: string): Crypto | undefined }
}

/**
 * Node, Bun and Deno have a faster, built-in SHA-256. It is looked up at run time, because importing
 * `node:crypto` would break browser bundles.
 */
function builtInCrypto(): Crypto | undefined {
  try {
    return (globalThis as Runtime).process?.getBuiltinModule?.('node:crypto')
  } catch {
    // In Next.js's Edge runtime, the functions of `process` are stubs that throw.
    return undefined
  }
}

export function sha256(bytes: Uint8Array): string {
  const crypto = builtInCrypto()
  return crypto
    ? crypto.createHash('sha256').update(bytes).digest('hex')
    : bytesToHex(portable(bytes))
}
