// node scripts/api-reports.js [--update]
// Compares the declarations in dist with the committed report of each entry point, or rewrites the reports.
// A report has every exported type in full, so a narrowed type shows in its diff.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { root } from './scratch.js'

const update = process.argv.includes('--update')
const manifest = join(root, 'package.json')
const { exports } = JSON.parse(readFileSync(manifest, 'utf8'))
const entries = Object.entries(exports).filter(([, it]) => it.import)
const reportFolder = join(root, 'api-reports')
mkdirSync(reportFolder, { recursive: true })

const ignored = { logLevel: 'none', addToApiReportFile: false }

function isUpToDate([entry, { import: files }]) {
  const declarations = join(root, files.types)
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { strict: true, target: 'esnext', module: 'nodenext', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry === '.' ? 'eqby' : entry.slice(2),
        reportFolder,
        reportTempFolder: join(root, '.scratch/api-reports'),
        // Most signatures use helper types that are not exported, and those can be narrowed too.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: ignored },
        tsdocMessageReporting: { default: ignored },
      },
    },
  })
  const messageCallback = message => (message.handled = message.logLevel === 'info')
  return Extractor.invoke(config, { localBuild: update, messageCallback }).succeeded
}

const stale = entries.filter(it => !isUpToDate(it)).map(([entry]) => entry.replace('.', 'eqby'))
if (stale.length > 0) {
  console.error(
    `The API report is out of date for: ${stale.join(', ')}. Run npm run api, and check in its diff that no released type has narrowed.`,
  )
  process.exitCode = 1
}
