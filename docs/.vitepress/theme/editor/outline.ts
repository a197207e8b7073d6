// The declarations of a file, read from its syntax tree.
import { language } from './highlight.ts'

type Node = ReturnType<typeof language.parser.parse>['topNode']

export interface Range {
  from: number
  to: number
}

/** Its range begins at the comment above it. */
export interface Declaration extends Range {
  name: string
  /** A helper is a private method, or a function that is not exported. */
  kind: 'class' | 'public' | 'helper' | 'other'
  /** What is between a function's braces. */
  body?: Range
  members: Declaration[]
}

export function outline(source: string): Declaration[] {
  return declarationsIn(language.parser.parse(source).topNode, source)
}

function declarationsIn(parent: Node, source: string): Declaration[] {
  const declarations: Declaration[] = []
  for (let outer = parent.firstChild; outer; outer = outer.nextSibling) {
    if (!outer.name.endsWith('Declaration')) continue
    const exported = outer.name === 'ExportDeclaration'
    const node = (exported && outer.firstChild?.nextSibling) || outer
    const name = nameOf(node, source)
    const block = node.getChild('Block')
    const classBody = node.getChild('ClassBody')

    let kind: Declaration['kind'] = 'other'
    if (classBody) kind = 'class'
    else if (node.name === 'FunctionDeclaration') kind = exported ? 'public' : 'helper'
    else if (block && name !== 'constructor') kind = name.startsWith('#') ? 'helper' : 'public'

    declarations.push({
      name,
      kind,
      from: outer.prevSibling?.name === 'BlockComment' ? outer.prevSibling.from : outer.from,
      to: outer.to,
      body: block ? { from: block.from + 1, to: block.to - 1 } : undefined,
      members: classBody ? declarationsIn(classBody, source) : [],
    })
  }
  return declarations
}

function nameOf(node: Node, source: string): string {
  const name =
    node.getChild('VariableDefinition') ??
    node.getChild('PropertyDefinition') ??
    node.getChild('PrivatePropertyDefinition')
  if (name) return source.slice(name.from, name.to)
  const computed = node.getChild('MemberExpression')
  return computed ? `[${source.slice(computed.from, computed.to)}]` : ''
}
