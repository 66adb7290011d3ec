import type { ESLint, Linter } from 'eslint'
import { consistentOverrides } from './rules/consistentOverrides.js'
import { declarePrivateState } from './rules/declarePrivateState.js'
import { nameTheType } from './rules/nameTheType.js'
import { validAccessor } from './rules/validAccessor.js'

const rules: Record<string, object> = {
  'valid-accessor': validAccessor,
  'name-the-type': nameTheType,
  'consistent-overrides': consistentOverrides,
  'declare-private-state': declarePrivateState,
}

const recommended: Linter.Config = {
  name: 'eqby/recommended',
  rules: {
    'eqby/valid-accessor': 'error',
    'eqby/name-the-type': 'warn',
    'eqby/consistent-overrides': 'error',
    'eqby/declare-private-state': 'error',
  },
}

/**
 * An ESLint plugin for mistakes that compile, and then silently give wrong answers. Put
 * `configs.recommended` into the array that eslint.config.js exports.
 *
 * @example
 * import eqby from 'eqby/eslint'
 *
 * export default [eqby.configs.recommended]
 */
const eqby: Omit<ESLint.Plugin, 'configs'> & { configs: { recommended: Linter.Config } } = {
  meta: { name: 'eqby' },
  // The rules are written with typescript-eslint's types, which differ from ESLint's own.
  rules: rules as ESLint.Plugin['rules'],
  configs: { recommended },
}

recommended.plugins = { eqby }

export default eqby
