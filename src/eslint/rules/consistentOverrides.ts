import type { TSESLint } from '@typescript-eslint/utils'
import type { Call } from '../calls.js'
import type { Node, Source } from '../syntax.js'
import { isObjectState } from './objectState.js'
import { comparedIn, fieldOf, isSurelyHashed, overrideIn } from './overrides.js'
import { propertiesRead } from './propertiesRead.js'

const messages = {
  notCompared:
    '`hashCode` lists `{{name}}`, but `equals` does not. Equal objects then get different hashes, so a hash set or `uniq` keeps duplicates. Add the field to `isEqual`, or remove it here.',
  removeField: 'Remove this field from `buildHashCode`.',
}

/** Suggests removing the field, unless it is the only one: `buildHashCode` needs at least one. */
function removalOf(
  source: Source,
  field: Node,
  { node, fields }: Call,
): TSESLint.ReportSuggestionArray<keyof typeof messages> {
  const comma = source.getTokenBefore(field)!
  if (fields.length === 1 || field.parent !== node || comma.value !== ',') return []
  return [
    { messageId: 'removeField', fix: fixer => fixer.removeRange([comma.range[0], field.range[1]]) },
  ]
}

export const consistentOverrides: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `equals` to compare every field that `hashCode` lists' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: context => ({
    ClassBody(body) {
      const source = context.sourceCode
      const hashCode = overrideIn(source, body, 'hashCode', 'buildHashCode')
      const compared = hashCode && comparedIn(source, body)
      if (!compared) return
      for (const node of hashCode.call.fields) {
        const field = fieldOf(source, node)
        if (!field.accessor || !isSurelyHashed(field)) continue
        const name = propertiesRead(source, field.accessor, body).find(
          it => it !== undefined && !compared.includes(it) && isObjectState(source, it, body),
        )
        if (name === undefined) continue
        const suggest = removalOf(source, node, hashCode.call)
        context.report({ node, messageId: 'notCompared', data: { name }, suggest })
      }
    },
  }),
}
