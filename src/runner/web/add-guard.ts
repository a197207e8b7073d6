import ts from 'typescript'
import { GUARD, type Guard } from './guard.ts'

/** The methods that add to a collection, each with the guard's method that hears of it. */
const REPORTS = new Map<string, keyof Guard>([
  ['push', 'pushed'],
  ['unshift', 'pushed'],
  ['add', 'added'],
  ['set', 'added'],
])

/**
 * Makes compiled code report its loops, its calls and what it adds to collections to a `Guard`.
 * No line moves, so stack traces stay true. The guard is told each line plus `linesBefore`.
 *
 *     while (a) list.push(b)
 *     {enter(1); while (a) {lap(1); pushed(list.push(adding(b)), 1)}}
 */
export function addGuard(code: string, linesBefore = 0): string {
  const tree = ts.createSourceFile('module.js', code, ts.ScriptTarget.ESNext, true)
  const lineOf = (node: ts.Node): number =>
    tree.getLineAndCharacterOfPosition(node.getStart()).line + 1 + linesBefore

  /** What to put before and after a node. */
  const wraps = new Map<ts.Node, [before: string, after: string][]>()
  function wrap(node: ts.Node, before: string, after: string): void {
    wraps.set(node, [...(wraps.get(node) ?? []), [before, after]])
  }

  function mark(node: ts.Node): void {
    if (ts.isIterationStatement(node, false)) {
      wrap(withLabels(node), `{${GUARD}.enter(${lineOf(node)});`, '}')
      wrap(node.statement, `{${GUARD}.lap(${lineOf(node)});`, '}')
    } else if (ts.isCallExpression(node) && standsAlone(node)) markAddition(node)
    else if (ts.isBinaryExpression(node) && standsAlone(node)) markAssignment(node)
    if (ts.isFunctionLike(node) && 'body' in node && node.body) {
      const call = `${GUARD}.call(${lineOf(node.body)})`
      const first = ts.isBlock(node.body) ? node.body.statements[0] : undefined
      if (first) wrap(first, `${call};`, '')
      else if (!ts.isBlock(node.body)) wrap(node.body, `(${call},`, ')')
    }
    ts.forEachChild(node, mark)
  }

  function markAddition(call: ts.CallExpression): void {
    const callee = call.expression
    const report = ts.isPropertyAccessExpression(callee) && REPORTS.get(callee.name.text)
    if (!report) return
    wrap(call, `${GUARD}.${report}(`, `, ${lineOf(call)})`)
    const item = call.arguments.at(-1)
    if (item && !ts.isSpreadElement(item)) wrap(item, `${GUARD}.adding(`, ')')
  }

  function markAssignment(node: ts.BinaryExpression): void {
    const { left, operatorToken, right } = node
    const assigns = operatorToken.kind === ts.SyntaxKind.EqualsToken
    const appends = operatorToken.kind === ts.SyntaxKind.PlusEqualsToken
    if (ts.isIdentifier(left) && (appends || (assigns && keeps(right, left.text)))) {
      wrap(node, `${GUARD}.linked(${left.text},`, `, ${lineOf(node)})`)
    } else if (assigns && ts.isElementAccessExpression(left)) {
      if (left.expression.kind === ts.SyntaxKind.SuperKeyword) return
      wrap(left.expression, `${GUARD}.storing(`, `, ${lineOf(node)})`)
      wrap(right, `${GUARD}.adding(`, ')')
    }
  }

  let guarded = ''
  let copied = 0
  function insert(text: string, at: number): void {
    guarded += code.slice(copied, at) + text
    copied = at
  }
  function write(node: ts.Node): void {
    const own = wraps.get(node) ?? []
    for (const [before] of own) insert(before, node.getStart())
    ts.forEachChild(node, write)
    for (const [, after] of own.toReversed()) insert(after, node.end)
  }

  mark(tree)
  write(tree)
  return guarded + code.slice(copied)
}

/** A whole statement or a whole body, so that wrapping it breaks no optional chain. */
function standsAlone({ parent }: ts.Node): boolean {
  return ts.isExpressionStatement(parent) || ts.isArrowFunction(parent)
}

/** Whether the expression puts the variable, or a handle taken from it, into something new. */
function keeps(node: ts.Node, name: string): boolean {
  const { parent } = node
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isNewExpression(parent) ||
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node)
  if (isPart && node.getText().replace(/\??\.(move|clone)\(\)$/, '') === name) return true
  return !ts.isFunctionLike(node) && Boolean(ts.forEachChild(node, (child) => keeps(child, name)))
}

/** `continue outer` needs its label to stand directly before the loop. */
function withLabels(statement: ts.Node): ts.Node {
  return ts.isLabeledStatement(statement.parent) ? withLabels(statement.parent) : statement
}
