import ts from 'typescript'

export interface Import {
  specifier: string
  line: number
  /** The values imported by name, or `all` for `import * as`. */
  names: string[] | 'all'
}

/** What a file imports at run time, statically or not. */
export function findImports(source: string): Import[] {
  const file = ts.createSourceFile('file.ts', source, ts.ScriptTarget.Latest)
  const imports: Import[] = []

  function add(specifier: ts.Node | undefined, names: Import['names'] = []): void {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return
    const { line } = file.getLineAndCharacterOfPosition(specifier.getStart(file))
    imports.push({ specifier: specifier.text, line: line + 1, names })
  }

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) {
      const typeOnly = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      if (!typeOnly) add(node.moduleSpecifier, namesOf(node.importClause?.namedBindings))
    } else if (ts.isExportDeclaration(node)) {
      if (!node.isTypeOnly) add(node.moduleSpecifier)
    } else if (ts.isExternalModuleReference(node)) {
      add(node.expression)
    } else if (ts.isCallExpression(node) && isImporter(node.expression)) {
      add(node.arguments[0])
    }
    ts.forEachChild(node, visit)
  }

  visit(file)
  return imports
}

function isImporter(callee: ts.Expression): boolean {
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return true
  return ts.isIdentifier(callee) && callee.text === 'require'
}

function namesOf(bindings: ts.NamedImportBindings | undefined): Import['names'] {
  if (!bindings) return []
  if (ts.isNamespaceImport(bindings)) return 'all'
  return bindings.elements
    .filter((element) => !element.isTypeOnly)
    .map((element) => (element.propertyName ?? element.name).text)
}
