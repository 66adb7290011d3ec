// node scripts/sizes.js [FOLDER]
// Holds the bundle of each usual import, minified and gzipped, against its budget. FOLDER is a
// project that has eqby installed. The default is this checkout, as `npm run build` last left it.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** In bytes. A budget rises only for a right answer or a clearer design, in a commit that says why. */
const BUDGETS = [
  ['isEqual', 'eqby', 11_150],
  ['eqBy', 'eqby', 13_800],
  ['eqBy, field', 'eqby', 14_100],
  ['hashBy, field', 'eqby', 15_100],
  ['eqBy, field, arrayOf', 'eqby', 17_350],
  ['ordBy, field', 'eqby', 17_900],
  ['sort, ordBy', 'eqby', 20_350],
  ['HashSet', 'eqby', 22_850],
  ['structural', 'eqby', 28_150],
  ['derive, field', 'eqby', 29_950],
  ['CaseClass, caseClass', 'eqby', 33_750],
  ['toCsv', 'eqby/report', 19_900],
  ['diff', 'eqby/report', 35_700],
  ['fingerprint', 'eqby/fingerprint', 9_800],
  ['eqBy', 'eqby/mini', 1_650],
  ['eqBy, ordBy, props, field, optionOf, arrayOf', 'eqby/mini', 3_200],
  ['eqBy, ordBy, desc, isEqual, buildHashCode', 'eqby/mini', 2_400],
  ['*', 'eqby/mini', 5_650],
]

const folder = resolve(process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url)))

/** The size of the bundle, and those of eqby's files that have code in it. */
function bundleOf(names, entry) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: `export ${names === '*' ? '*' : `{ ${names} }`} from '${entry}'`,
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const isOurs = file => file.includes('dist/esm/') && inputs[file].bytesInOutput > 0
  return {
    bytes: gzipSync(outputFiles[0].contents).length,
    files: Object.keys(inputs).filter(isOurs),
  }
}

function print(names, ...figures) {
  const columns = figures.map(it => it.toLocaleString('en').padStart(8))
  console.log(names.padEnd(54) + columns.join(''))
}

function fail(message) {
  console.error(message)
  process.exitCode = 1
}

print('import', 'bytes', 'budget', 'files')
for (const [names, entry, budget] of BUDGETS) {
  const { bytes, files } = bundleOf(names, entry)
  print(`${entry}: ${names}`, bytes, budget, files.length)
  if (bytes > budget) fail(`  ${names} is ${bytes - budget} bytes over its budget.`)
  if (names === 'eqBy' && files.some(file => file.includes('dist/esm/api/sort/'))) {
    fail('  eqBy brings the code of sort along.')
  }
}

for (const entry of ['eqby', 'eqby/mini']) {
  const added = bundleOf('hashBy, intern', entry).bytes - bundleOf('hashBy', entry).bytes
  print(`${entry}: what intern adds`, added, 400)
  if (added >= 400) fail('  intern is over its budget.')
}
