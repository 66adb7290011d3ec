import { rows } from './harness.js'

export const SUITES = [
  'cold',
  'records',
  'orders',
  'classes',
  'nested',
  'schemas',
  'overrides',
  'values',
  'sorting',
  'reports',
  'secrets',
  'libraries',
  'graphs',
  'collections',
  'csv',
  'mini',
  'identity',
  'keys',
]

/** The rows of these suites. Each suite is a file that exports a function of its name. */
export async function rowsOf(suites) {
  for (const name of new Set(suites)) (await import(`./${name}.js`))[name]()
  return rows
}
