// The tests that must kill the mutants of each folder of src. A survivor costs a run of all its tests,
// so a folder gets the nearest ones alone. That can only lower its score.
const TEMPLATES = ['oracle/oracle', 'core/compile/templates']

/** What equality and order have in common. */
const RELATIONS = [
  'api/builder/{builders,structuralOptions,hotBuilders}',
  'api/combinator/{combinators,hotCombinators,identicalValues}',
  'core/compile/{templates,tiered}',
  'core/field/field',
  'core/kind/*',
]
const COMPILED_RELATIONS = [...TEMPLATES, 'api/combinator/combinators', 'core/field/field']

export const TESTS_BY_FOLDER = {
  walk: {
    default: [
      // Under Stryker, these two take minutes.
      'core/walk/!(depth|entityGraphs)',
      'core/print/secrets/{allFields,rule2/*,rule3/*,rule4/untraceableAccessors,rule4/userPrinters}',
      'core/print/bundledPlain',
      'api/collection/memoize',
      'core/field/specialize',
    ],
  },
  compile: {
    default: ['core/compile/*', 'core/field/specialize', 'api/combinator/combinators'],
    compiled: ['api/combinator/combinators'],
  },
  kind: {
    default: [
      'core/kind/*',
      'core/equality/*',
      'core/order/*',
      'core/print/show',
      'api/builder/{structuralOptions,allFields}',
      'api/class/copy',
      'core/compile/tiered',
    ],
    compiled: TEMPLATES,
  },
  field: {
    default: [
      'core/field/*',
      'api/builder/builders',
      'core/compile/*',
      'report/{readCounts,export/entries,read/rows}',
      'core/print/secrets/{allRules,formats,rule1/holders,rule1/propagation,rule2/*}',
      'report/diff/diff',
      'api/builder/{props,badOptions,hotBuilders}',
    ],
    compiled: TEMPLATES,
  },
  equality: {
    default: [
      ...RELATIONS,
      'core/equality/*',
      'api/class/ownEquals',
      'api/combinator/{keyedBy,wrongKind}',
      'core/walk/{partialHash,userCalls}',
      'oracle/heatedClasses',
    ],
    compiled: COMPILED_RELATIONS,
  },
  order: {
    default: [...RELATIONS, 'core/order/*', 'api/class/compareTo'],
    compiled: COMPILED_RELATIONS,
  },
  print: {
    default: [
      'core/print/**/*',
      'report/{secrets,readCounts,export/entries,read/rows,export/table,text/width}',
      'api/builder/{builders,structuralOptions}',
      'core/field/field',
      'core/kind/*',
      'api/combinator/{combinators,secrets}',
      'api/class/caseClass',
      'core/walk/printing',
    ],
  },
  builder: {
    default: [
      'api/builder/*',
      'core/field/{field,specialize}',
      'core/compile/*',
      'core/print/secrets/{allRules,formats,rule1/holders,rule1/propagation,rule2/*}',
      'report/{diff/diff,secrets}',
      'api/sort/sort',
    ],
    compiled: [...TEMPLATES, 'api/builder/{builders,allFields}', 'core/field/field'],
  },
  combinator: {
    default: ['api/combinator/*', 'report/diff/{diff,align}', 'api/sort/sort'],
    compiled: ['api/combinator/*'],
  },
  class: {
    default: ['api/class/*', 'report/{diff/diff,export/entries,read/rows}'],
    compiled: ['api/class/{caseClass,hierarchies}'],
  },
  collection: { default: ['api/collection/*', 'core/walk/noOrder'] },
  mini: {
    default: [
      // It checks the global object, where Stryker keeps its own state.
      'mini/!(loading)',
      'api/builder/instanceArguments',
      'api/combinator/wrongKind',
      'api/share/share',
    ],
  },
}

/** The folder that this run is for. */
export function folderToMutate() {
  const { FOLDER = '' } = process.env
  if (Object.hasOwn(TESTS_BY_FOLDER, FOLDER)) return FOLDER
  throw new Error(`FOLDER is "${FOLDER}". Give one of: ${Object.keys(TESTS_BY_FOLDER).join(', ')}.`)
}
