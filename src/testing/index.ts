export { equalityTester } from './equalityTester.js'
export { verifyClass } from './verifyClass.js'
export { verifyFields } from './verifyFields.js'
export { verifyLaws } from './verifyLaws.js'
