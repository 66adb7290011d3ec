// The usual ways to build a module. Each takes its source, and the path of its file.
import babel from '@babel/core'
import swc from '@swc/core'
import esbuild from 'esbuild'
import { createInstrumenter } from 'istanbul-lib-instrument'
import ts from 'typescript'
import * as vite from 'vite'

const byVite = target => async (_, input) => {
  const rollupOptions = { input, external: [/^eqby/] }
  const build = { target, write: false, modulePreload: false, rollupOptions }
  return (await vite.build({ configFile: false, logLevel: 'error', build })).output[0].code
}

const byTsc = source =>
  ts.transpileModule(source, { compilerOptions: { target: 'es2017', module: 'esnext' } }).outputText

const withCoverage = source =>
  createInstrumenter({ esModules: true }).instrumentSync(source, 'a.js')

export const BUILDS = {
  'no build': source => source,
  Vite: byVite(),
  'Vite for ES2017': byVite('es2017'),
  'tsc for ES2017': byTsc,
  Babel: source =>
    babel.transformSync(source, {
      presets: [['@babel/preset-env', { modules: false, targets: 'ie 11' }]],
    }).code,
  SWC: source => swc.transformSync(source, { jsc: { target: 'es5' } }).code,
  'SWC, minified': source =>
    swc.transformSync(source, {
      minify: true,
      jsc: { target: 'es2017', minify: { compress: true, mangle: true } },
    }).code,
  'esbuild, minified': source => esbuild.transformSync(source, { minify: true }).code,
  'esbuild for ES2017, minified': source =>
    esbuild.transformSync(source, { minify: true, target: 'es2017' }).code,
  coverage: withCoverage,
  'coverage after tsc': source => withCoverage(byTsc(source)),
}
