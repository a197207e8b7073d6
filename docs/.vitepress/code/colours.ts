// A theme whose "colours" stand for classes, so that the style sheet owns light and dark.
import type { ThemeRegistration } from 'shiki'

const plain = '#000000'

/** Class names are one letter, as a chapter has thousands of tokens. */
const scopesByClass = {
  c: ['comment', 'punctuation.definition.comment'],
  k: [
    'keyword',
    'storage',
    'variable.language',
    'keyword.operator.new',
    'keyword.operator.expression',
  ],
  s: ['string'],
  n: ['constant.numeric', 'constant.language'],
  f: ['entity.name.function', 'support.function'],
  t: ['entity.name.type', 'entity.other.inherited-class', 'support.type', 'support.class'],
}

const classes = Object.keys(scopesByClass)

export const theme: ThemeRegistration = {
  name: 'classes',
  fg: plain,
  settings: [
    {
      scope: [
        'keyword.operator',
        'storage.type.function.arrow',
        'meta.template.expression',
        'string.unquoted',
      ],
      settings: { foreground: plain },
    },
    ...Object.values(scopesByClass).map((scope, index) => ({
      scope,
      settings: { foreground: `#00000${index + 1}` },
    })),
  ],
}

export function classOf(colour: string | undefined): string | undefined {
  return classes[Number(colour?.slice(1) ?? 0) - 1]
}
