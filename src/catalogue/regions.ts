import ts from 'typescript'

/** Lines count from 1, and both ends are included. */
export interface Region {
  startLine: number
  endLine: number
}

const REGION_START = /^\s*\/\/ #region\s+(\S+)/
const REGION_END = /^\s*\/\/ #endregion\b/

/**
 * The lines of a declaration (`MyRc`, `MyRc.#live`, `MyRc.[Symbol.dispose]`) with the comment above
 * it, or the lines between `// #region name` and its `// #endregion`.
 */
export function findRegion(source: string, name: string): Region {
  const marked = markedRegions(source)
  const declared = declarationsIn(source)
  const region = marked.get(name)
  if (region) return region

  const nodes = declared.get(name)
  if (!nodes) {
    const names = [...declared.keys(), ...marked.keys()].join(', ') || 'nothing'
    throw new Error(`There is no declaration or region "${name}". The file has: ${names}.`)
  }
  // Overloads, and a getter with its setter, share a name and stand together.
  if (nodes.some((node, index) => index > 0 && node.pos !== nodes[index - 1]!.end)) {
    throw new Error(`"${name}" is declared in two places. Mark the one you mean with // #region.`)
  }
  return { startLine: startLineOf(nodes[0]!), endLine: lineAt(nodes[0]!, nodes.at(-1)!.end) }
}

export function isRegionMarker(line: string): boolean {
  return REGION_START.test(line) || REGION_END.test(line)
}

/** The top-level declarations, and the members of classes and interfaces, by name. */
export function declarationsIn(source: string): Map<string, ts.Node[]> {
  const found = new Map<string, ts.Node[]>()
  function add(name: string, node: ts.Node): void {
    found.set(name, [...(found.get(name) ?? []), node])
  }

  const tree = ts.createSourceFile('file.ts', source, ts.ScriptTarget.ESNext, true)
  for (const statement of tree.statements) {
    if (ts.isVariableStatement(statement)) {
      for (const { name } of statement.declarationList.declarations) {
        if (ts.isIdentifier(name)) add(name.text, statement)
      }
    }
    const name = (statement as ts.DeclarationStatement).name?.getText()
    if (name === undefined) continue
    add(name, statement)
    if (ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement)) {
      for (const member of statement.members) {
        const key = ts.isConstructorDeclaration(member) ? 'constructor' : member.name?.getText()
        if (key !== undefined) add(`${name}.${key}`, member)
      }
    }
  }
  return found
}

function markedRegions(source: string): Map<string, Region> {
  const regions = new Map<string, Region>()
  const open: { name: string; startLine: number }[] = []
  for (const [index, line] of source.split('\n').entries()) {
    const name = REGION_START.exec(line)?.[1]
    if (name !== undefined) open.push({ name, startLine: index + 2 })
    if (!REGION_END.test(line)) continue

    const region = open.pop()
    if (!region) throw new Error(`The #endregion on line ${index + 1} has no #region.`)
    if (regions.has(region.name)) throw new Error(`Two regions are called "${region.name}".`)
    regions.set(region.name, { startLine: region.startLine, endLine: index })
  }
  if (open[0]) throw new Error(`The region "${open[0].name}" has no #endregion.`)
  return regions
}

/** A comment belongs to a declaration when no blank line or region marker parts them. */
function startLineOf(node: ts.Node): number {
  const { text } = node.getSourceFile()
  let line = lineAt(node, node.getStart())
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, node.pos) ?? []).toReversed()) {
    if (lineAt(node, end) < line - 1 || isRegionMarker(text.slice(pos, end))) break
    line = lineAt(node, pos)
  }
  return line
}

function lineAt(node: ts.Node, position: number): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1
}
