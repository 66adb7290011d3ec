// The ES module and the CommonJS build in one program.
import { checkCold } from './together/cold.mjs'
import { loadCopy } from './together/load.mjs'

const [esm, cjs] = [await loadCopy('import:eqby'), await loadCopy('require:eqby')]
checkCold(esm, cjs)
checkCold(cjs, esm)
