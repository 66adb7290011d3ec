// The tests that must kill the mutants of each folder of src. A survivor costs a run of all its tests,
// so a folder gets the nearest ones alone. That can only lower its score.
const TEMPLATES = ['oracle/oracle', 'compile/templates']

export const TESTS_BY_FOLDER = {
  walk: { default: ['walk/*', 'oracle/heated'] },
  compile: {
    default: ['compile/*', 'combinator/combinators'],
    compiled: ['combinator/combinators'],
  },
  kind: { default: ['kind/*', 'equality/*', 'order/*', 'print/show'], compiled: TEMPLATES },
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
    default: [
      'equality/*',
      'builder/builders',
      'field/field',
      'class/ownEquals',
      'compile/templates',
    ],
    compiled: [...TEMPLATES, 'field/field'],
  },
  order: {
    default: ['order/*', 'builder/builders', 'field/field', 'compile/templates'],
    compiled: [...TEMPLATES, 'field/field'],
  },
  print: { default: ['print/*', 'report/{secrets,entries}', 'builder/builders', 'field/field'] },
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
  collection: { default: ['collection/*'] },
}

/** The folder that this run is for. */
export function folderToMutate() {
  const { FOLDER = '' } = process.env
  if (Object.hasOwn(TESTS_BY_FOLDER, FOLDER)) return FOLDER
  throw new Error(`FOLDER is "${FOLDER}". Give one of: ${Object.keys(TESTS_BY_FOLDER).join(', ')}.`)
}
