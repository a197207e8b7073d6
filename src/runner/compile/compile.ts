import ts from 'typescript'
import { CompileError } from './compile-error.ts'
import { complaintOf } from './diagnostics.ts'
import { layOut, lineBreaksIn, type Token } from './lay-out.ts'
import { IMPORT_META } from '../engine/modules.ts'

/**
 * Lowers a TypeScript module to the CommonJS that `createLoader` runs. Every statement stays on
 * its own line, so a stack trace names the lines that the author wrote with no source map. The
 * disposal of a `using` is on the closing line of its scope.
 */
export function compile(source: string, file: string): string {
  if (!/\busing\b/.test(source)) return transpile(source, file, ts.ScriptTarget.ES2022)

  // At the top level TypeScript lowers `using` by moving functions above the other statements,
  // which no layout can undo. In a block it moves nothing, and only CommonJS fits in a block.
  const commonJs = transpile(source, file, ts.ScriptTarget.ESNext)
  const toLastLine = Math.max(0, lineBreaksIn(source.trimEnd()) - lineBreaksIn(commonJs))
  return transpile(`{${commonJs}${'\n'.repeat(toLastLine)};}`, file, ts.ScriptTarget.ES2022)
}

function transpile(source: string, file: string, target: ts.ScriptTarget): string {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName: 'module.ts',
    reportDiagnostics: true,
    compilerOptions: {
      target,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      // Inlined helpers would add frames to a stack trace that look like the author's line 1.
      importHelpers: true,
      removeComments: true,
      sourceMap: true,
    },
  })
  const [problem] = diagnostics ?? []
  if (problem) {
    const { message, line, column } = complaintOf(problem, 'syntax')
    throw new CompileError(message, file, line, column)
  }
  return layOut(tokensOf(outputText), sourceMapText!)
}

function tokensOf(code: string): Token[] {
  const tree = ts.createSourceFile('module.js', code, ts.ScriptTarget.ESNext, true)
  const tokens: Token[] = []

  function add(text: string, node: ts.Node, mayStartLine: boolean): void {
    const start = node.getStart()
    const { line, character } = tree.getLineAndCharacterOfPosition(start)
    const at = mayStartLine ? { line, column: character } : undefined
    tokens.push({ text, spaced: start > node.pos, at })
  }

  function visit(node: ts.Node, hoisted: boolean): void {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      add(IMPORT_META, node, true)
    } else if (ts.isToken(node)) {
      if (node.kind === ts.SyntaxKind.EndOfFileToken) return
      // An empty last statement draws the disposal, which has no source of its own, to this line.
      if (node.kind === ts.SyntaxKind.CloseBraceToken && ts.isBlock(node.parent)) {
        add(';', node, true)
      }
      add(node.getText(), node, !hoisted && !mustShareLine(node, tokens.at(-1)))
    } else {
      for (const child of node.getChildren()) {
        // With parentheses, an operand can start on the line after its keyword.
        const wrap = isOperandOfKeyword(child)
        if (wrap) tokens.push({ text: '(', spaced: true })
        visit(child, hoisted || isHoisted(child))
        if (wrap) tokens.push({ text: ')', spaced: false })
      }
    }
  }

  visit(tree, false)
  return tokens
}

/** Whether a line break before this token would change what the code means. */
function mustShareLine(token: ts.Node, previous: Token | undefined): boolean {
  return (
    token.kind === ts.SyntaxKind.EqualsGreaterThanToken ||
    ts.isPostfixUnaryExpression(token.parent) ||
    previous?.text === 'async'
  )
}

function isOperandOfKeyword(node: ts.Node): boolean {
  const { parent } = node
  return (
    (ts.isReturnStatement(parent) || ts.isThrowStatement(parent) || ts.isYieldExpression(parent)) &&
    parent.expression === node
  )
}

/**
 * Whether TypeScript may have written this ahead of the source that it maps to: the field of a
 * parameter property, or a function's `exports.f = f`. Neither can throw, so neither needs a line.
 */
function isHoisted(node: ts.Node): boolean {
  if (ts.isPropertyDeclaration(node)) return !node.initializer && ts.isIdentifier(node.name)
  return ts.isExpressionStatement(node) && /^exports\.\S+ = [^\s.(]+;$/.test(node.getText())
}
