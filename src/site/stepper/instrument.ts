import ts from 'typescript'
import { PROBE } from './probe.ts'

const FILE_SCOPE = '__scope0'

/**
 * Adds calls that tell a `Scope` which statement is running and which variables exist. It inserts
 * text and no line break, so stack traces and reports still name the author's lines.
 *
 * Each scope opens with a `using` of its own. That one is disposed of last, however the scope ends.
 */
export function instrument(source: string, path = ''): string {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.ESNext, true)
  const pieces: string[] = []
  let copied = 0
  let made = 0

  /** The walk is in source order, so each insertion comes at or after the one before. */
  function insert(at: number, text: string): void {
    pieces.push(source.slice(copied, at), text)
    copied = at
  }

  function wrap(node: ts.Node, before: string, after: string, inside: () => void): void {
    insert(node.getStart(), before)
    inside()
    insert(node.end, after)
  }

  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1
  const linesOf = (node: ts.Node, end = node.end): string =>
    `[${lineAt(node.getStart())},${lineAt(end)}]`

  function visit(node: ts.Node, scope: string): void {
    if (isPrivateField(node)) insert(node.getStart(), `;static{${exposing(node.name.text)}}`)
    const children = (): void => ts.forEachChild(node, (child) => visit(child, scope))
    const { parent } = node
    if (isFunction(parent) && parent.body === node) functionBody(parent, node, scope)
    else if (ts.isBlock(node) && !standsAsStatement(node)) block(node, scope)
    else if (standsAsStatement(node)) statement(node, scope)
    else if (ts.isReturnStatement(parent)) {
      wrap(node, ` ${scope}.returning((`, '))', () => expression(node, scope))
    } else if (isRepeatedInLoop(node)) {
      wrap(node, `(${scope}.at(${linesOf(node)}),`, ')', () => expression(node, scope))
    } else if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) expression(node, scope)
    else if (!ts.isModuleDeclaration(node)) children()
  }

  function expression(node: ts.Node, scope: string): void {
    if (ts.isYieldExpression(node)) return yielding(node, scope)
    if (!ts.isAwaitExpression(node)) return ts.forEachChild(node, (child) => visit(child, scope))
    const awaited = node.expression
    wrap(node, ` ${scope}.resume(`, ')', () =>
      wrap(awaited, ` ${scope}.suspend(`, ')', () => visit(awaited, scope)),
    )
  }

  function yielding(node: ts.YieldExpression, scope: string): void {
    const given = node.expression
    wrap(node, ` ${scope}.goesOn(`, ')', () => {
      if (given) wrap(given, ` ${scope}.yielding(`, ')', () => visit(given, scope))
      else insert(node.end, ` ${scope}.yielding(void 0)`)
    })
  }

  function functionBody(owner: FunctionNode, body: ts.Node, outer: string): void {
    const scope = `__scope${++made}`
    const call = `using ${scope}=${outer}.call(${JSON.stringify(nameOf(owner))},${lineAt(body.end)});`
    const opening = call + declare(scope, owner.parameters)
    if (ts.isBlock(body)) {
      insert(body.getStart() + 1, `${opening}${scope}.entered(${linesOf(owner, body.getStart())});`)
      for (const inner of body.statements) statement(inner, scope)
    } else {
      const before = `{${opening}${scope}.evaluates(${linesOf(body)});return ${scope}.returning((`
      wrap(body, before, '))}', () => expression(body, scope))
    }
  }

  function block(node: ts.Block, outer: string): void {
    const scope = `__scope${++made}`
    insert(node.getStart() + 1, `using ${scope}=${outer}.nested(${lineAt(node.end)});`)
    for (const inner of node.statements) statement(inner, scope)
  }

  function statement(node: ts.Statement, scope: string): void {
    if (!runs(node)) return ts.forEachChild(node, (child) => visit(child, scope))
    const [open, close] = isInList(node) ? [';', ''] : ['{', '}']
    const jump = isJump(node) ? `${scope}.jump();` : ''
    const before = `${open}${scope}.at(${linesOf(node, endOfHeader(node))});${jump}`
    const declarations = ts.isVariableStatement(node) ? node.declarationList : undefined
    // The file has no closing brace to mark, so the declaration stands for it.
    const disposedAt = lineAt(ts.isSourceFile(node.parent) ? node.getStart() : node.parent.end)
    const after = `;${bind(scope, declarations, disposedAt)}${scope}.done();${close}`
    wrap(node, before, after, () => {
      const inner = withoutLabels(node)
      if (ts.isBlock(inner)) block(inner, scope)
      else if (ts.isIterationStatement(inner, false)) loop(node, inner, scope)
      else ts.forEachChild(inner, (child) => visit(child, scope))
    })
  }

  /** A loop's variables outlive each pass through its body, so they get a scope around it. */
  function loop(labelled: ts.Node, node: ts.IterationStatement, outer: string): void {
    const scope = `__scope${++made}`
    const header = linesOf(node, endOfHeader(node))
    const opening = `{using ${scope}=${outer}.nested(${lineAt(node.end)});`
    const list = ts.forEachChild(node, (child) =>
      ts.isVariableDeclarationList(child) ? child : undefined,
    )
    const variables = ts.isForStatement(node)
      ? declare(scope, list?.declarations ?? [])
      : bind(scope, list, lineAt(node.end))
    wrap(labelled, opening, '}', () =>
      ts.forEachChild(node, (child) => {
        if (child !== node.statement) return visit(child, scope)
        const pass = `{${variables}${scope}.within(${header});`
        wrap(child, pass, `;${scope}.within(${header})}`, () => visit(child, scope))
      }),
    )
  }

  /** A `using` placed after the author's is disposed of just before it, and so announces it. */
  function bind(scope: string, list: ts.VariableDeclarationList | undefined, line: number): string {
    if (!list) return ''
    const names = list.declarations.flatMap(namesIn)
    const announce = `using __end${++made}=${scope}.disposing(${JSON.stringify(names)},${line});`
    return declare(scope, list.declarations) + (list.flags & ts.NodeFlags.Using ? announce : '')
  }

  const [first] = file.statements
  if (first) insert(first.getStart(), `const ${FILE_SCOPE}=${PROBE}.file(${JSON.stringify(path)});`)
  for (const node of file.statements) statement(node, FILE_SCOPE)
  return pieces.join('') + source.slice(copied)
}

type FunctionNode = ts.FunctionLikeDeclaration
type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement

function declare(scope: string, declarations: readonly Declaration[]): string {
  return declarations
    .flatMap(namesIn)
    .map((name) => `${scope}.declare(${JSON.stringify(name)},()=>${name});`)
    .join('')
}

function isPrivateField(
  node: ts.Node,
): node is ts.PropertyDeclaration & { name: ts.PrivateIdentifier } {
  return ts.isPropertyDeclaration(node) && ts.isPrivateIdentifier(node.name)
}

/** Only code inside a class can read its private fields, and they may hold handles. */
function exposing(field: string): string {
  return `${PROBE}.expose("${field}",(it)=>${field} in it?it.${field}:undefined)`
}

function namesIn({ name }: Declaration): string[] {
  if (ts.isIdentifier(name)) return name.text === 'this' ? [] : [name.text]
  return [...name.elements].filter(ts.isBindingElement).flatMap(namesIn)
}

function nameOf(node: FunctionNode): string {
  if (ts.isConstructorDeclaration(node)) return 'constructor'
  const name = ts.getNameOfDeclaration(node)
  return name && ts.isMemberName(name) ? name.text : ''
}

function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node
}

function isInList({ parent }: ts.Node): boolean {
  return ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isCaseOrDefaultClause(parent)
}

/** False for the blocks of a `try`, where nothing else may stand. */
function standsAsStatement(node: ts.Node): node is ts.Statement {
  const { parent } = node
  if (ts.isIfStatement(parent) || ts.isCaseClause(parent)) return node !== parent.expression
  return ts.isIterationStatement(parent, false) ? node === parent.statement : isInList(node)
}

function isRepeatedInLoop(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isForStatement(parent)) return node === parent.condition || node === parent.incrementor
  return ts.isWhileStatement(parent) || ts.isDoStatement(parent)
}

/** Whether the statement does anything when it is reached. Declarations of functions do not. */
function runs(node: ts.Statement): boolean {
  const isAmbient =
    ts.isVariableStatement(node) &&
    node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  const isOrdinary =
    node.kind >= ts.SyntaxKind.FirstStatement && node.kind <= ts.SyntaxKind.LastStatement
  return ts.isBlock(node) || (isOrdinary && !isAmbient)
}

function isJump(node: ts.Node): boolean {
  return ts.isBreakOrContinueStatement(node) || (ts.isReturnStatement(node) && !node.expression)
}

function withoutLabels(node: ts.Statement): ts.Statement {
  return ts.isLabeledStatement(node) ? withoutLabels(node.statement) : node
}

/** Of a statement that holds others, only the part before them is marked as running. */
function endOfHeader(node: ts.Statement): number {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) return node.expression.end
  if (ts.isIterationStatement(node, false)) return node.statement.pos
  const holdsOthers = ts.isBlock(node) || ts.isTryStatement(node) || ts.isLabeledStatement(node)
  return holdsOthers ? node.getStart() : node.end
}
