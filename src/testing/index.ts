export { equalityTester } from './equalityTester.js'
export { verifyClass } from './verifyClass.js'
export { verifyFields } from './verifyFields.js'
export { verifyLaws } from './verifyLaws.js'
export type { Samples } from './samples.js'
// eslint-disable-next-line import-x/no-restricted-paths -- lets a user's declarations name the main entry's types
export type {} from '../index.js'
