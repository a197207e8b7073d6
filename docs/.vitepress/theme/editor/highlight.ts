// Gives tokens the classes of the book's listings (see code/colours.ts), and so their colours.
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { highlightCode, styleTags, tagHighlighter, tags } from '@lezer/highlight'

export const language = typescriptLanguage.configure({
  props: [
    styleTags({
      'MethodDeclaration/PropertyDefinition': tags.function(tags.propertyName),
      'MethodDeclaration/PrivatePropertyDefinition': tags.function(tags.propertyName),
      'CallExpression/MemberExpression/PrivatePropertyName': tags.function(tags.propertyName),
      'NewExpression/VariableName': tags.function(tags.variableName),
      'VoidType/void': tags.typeName,
    }),
  ],
})

export const highlighter = tagHighlighter([
  { tag: tags.comment, class: 'c' },
  { tag: tags.keyword, class: 'k' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 's' },
  { tag: [tags.number, tags.bool, tags.null], class: 'n' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'f' },
  { tag: [tags.typeName, tags.className], class: 't' },
])

export interface Token {
  text: string
  classes: string
}

export function tokensByLine(source: string): Token[][] {
  const lines: Token[][] = [[]]
  highlightCode(
    source,
    language.parser.parse(source),
    highlighter,
    (text, classes) => lines.at(-1)?.push({ text, classes }),
    () => lines.push([]),
  )
  return lines
}
