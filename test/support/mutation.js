// The tests that must kill the mutants of each folder of src. A survivor costs a run of all its tests,
// so a folder gets the nearest ones alone. That can only lower its score.
const TEMPLATES = ['oracle/oracle', 'compile/templates']

/** What equality and order have in common. */
const RELATIONS = [
  'builder/{builders,structuralOptions,compiling}',
  'combinator/{combinators,compiling,identical}',
  'compile/{templates,tiers}',
  'field/field',
  'kind/*',
]
const COMPILED_RELATIONS = [...TEMPLATES, 'combinator/combinators', 'field/field']

export const TESTS_BY_FOLDER = {
  walk: {
    default: [
      // Under Stryker, these two take minutes.
      'walk/!(depth|entityGraphs)',
      'print/{secretCopies,secretPrinters,bundledPlain}',
      'collection/memoize',
      'compile/learning',
    ],
  },
  compile: {
    default: ['compile/*', 'combinator/combinators'],
    compiled: ['combinator/combinators'],
  },
  kind: {
    default: [
      'kind/*',
      'equality/*',
      'order/*',
      'print/show',
      'builder/{structuralOptions,allFields}',
      'class/copy',
      'compile/tiers',
    ],
    compiled: TEMPLATES,
  },
  field: {
    default: [
      'field/*',
      'builder/builders',
      'compile/*',
      'report/{reads,entries}',
      'print/secret{Rules,Holders}',
      'report/diff',
      'builder/{props,badOptions,compiling}',
    ],
    compiled: TEMPLATES,
  },
  equality: {
    default: [...RELATIONS, 'equality/*', 'class/ownEquals', 'walk/{endlessHashes,userCalls}'],
    compiled: COMPILED_RELATIONS,
  },
  order: { default: [...RELATIONS, 'order/*', 'class/compareTo'], compiled: COMPILED_RELATIONS },
  print: {
    default: [
      'print/*',
      'report/{secrets,entries,reads,table}',
      'builder/{builders,structuralOptions}',
      'field/field',
      'kind/*',
      'combinator/{combinators,secrets}',
      'class/caseClass',
      'walk/printing',
    ],
  },
  builder: {
    default: [
      'builder/*',
      'field/field',
      'compile/*',
      'print/secret{Rules,Holders}',
      'report/{diff,secrets}',
      'sort/sort',
    ],
    compiled: [...TEMPLATES, 'builder/{builders,allFields}', 'field/field'],
  },
  combinator: {
    default: ['combinator/*', 'report/{diff,aligned}', 'sort/sort'],
    compiled: ['combinator/*'],
  },
  class: {
    default: ['class/*', 'report/{diff,entries}'],
    compiled: ['class/{caseClass,hierarchies}'],
  },
  collection: { default: ['collection/*', 'walk/noOrder'] },
}

/** The folder that this run is for. */
export function folderToMutate() {
  const { FOLDER = '' } = process.env
  if (Object.hasOwn(TESTS_BY_FOLDER, FOLDER)) return FOLDER
  throw new Error(`FOLDER is "${FOLDER}". Give one of: ${Object.keys(TESTS_BY_FOLDER).join(', ')}.`)
}
