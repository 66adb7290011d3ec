export { equalityTester } from './equalityTester.js'
export { verifyClass } from './verifyClass.js'
export { verifyFields } from './verifyFields.js'
export { verifyLaws } from './verifyLaws.js'
export type { Samples } from './samples.js'
// eslint-disable-next-line no-restricted-imports -- so that a user's declarations can name the types there
export type {} from '../index.js'
