// Vitest loads each source file on its own, and calls between files through getters. A bundle loads
// in a fraction of that time, and runs a third quicker. It is built once, so it is not for watching.
import { buildSync } from 'esbuild'
import { existsSync, readdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** A Vite plugin that serves `eqby` and its other entry points from a bundle of the folder `src`. */
export function bundled(src) {
  const folders = readdirSync(src).map(name => `${src}/${name}`)
  const { outputFiles } = buildSync({
    entryPoints: [src, ...folders].map(it => `${it}/index.ts`).filter(existsSync),
    outdir: src,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    external: ['*.cjs'],
    sourcemap: true,
  })
  const files = new Map(outputFiles.map(file => [file.path, file.text]))
  return {
    name: 'bundled',
    enforce: 'pre' as const,
    resolveId(id, importer = '') {
      const isEntry = /^eqby($|\/)/.test(id)
      const path = isEntry ? `${src}${id.slice(4)}/index.js` : resolve(dirname(importer), id)
      return files.has(path) ? path : null
    },
    load: id => (files.has(id) ? { code: files.get(id), map: files.get(`${id}.map`) } : null),
  }
}
