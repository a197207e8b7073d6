import ts from 'typescript'
import { GUARD } from './guard.ts'

const ADDING_METHODS = ['push', 'unshift', 'add', 'set']

/**
 * Makes compiled code report its loops, its calls and what it adds to collections to a `Guard`.
 * No line moves, so stack traces stay true.
 *
 *     while (a) list.push(b)
 *     {enter(1); while (a) {lap(1); added(list.push(adding(b)), 1)}}
 */
export function addGuard(code: string): string {
  const tree = ts.createSourceFile('module.js', code, ts.ScriptTarget.ESNext, true)
  const lineOf = (node: ts.Node): number =>
    tree.getLineAndCharacterOfPosition(node.getStart()).line + 1

  /** What to put before and after a node. */
  const wraps = new Map<ts.Node, [before: string, after: string][]>()
  function wrap(node: ts.Node, before: string, after: string): void {
    wraps.set(node, [...(wraps.get(node) ?? []), [before, after]])
  }

  function mark(node: ts.Node): void {
    if (ts.isIterationStatement(node, false)) {
      wrap(withLabels(node), `{${GUARD}.enter(${lineOf(node)});`, '}')
      wrap(node.statement, `{${GUARD}.lap(${lineOf(node)});`, '}')
    } else if (ts.isExpressionStatement(node) && isAddition(node.expression)) {
      const item = node.expression.arguments.at(-1)
      wrap(node.expression, `${GUARD}.added(`, `, ${lineOf(node)})`)
      if (item && !ts.isSpreadElement(item)) wrap(item, `${GUARD}.adding(`, ')')
    }
    if (ts.isFunctionLike(node) && 'body' in node && node.body) {
      const call = `${GUARD}.call(${lineOf(node.body)})`
      const first = ts.isBlock(node.body) ? node.body.statements[0] : undefined
      if (first) wrap(first, `${call};`, '')
      else if (!ts.isBlock(node.body)) wrap(node.body, `(${call},`, ')')
    }
    ts.forEachChild(node, mark)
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

/** `continue outer` needs its label to stand directly before the loop. */
function withLabels(statement: ts.Node): ts.Node {
  return ts.isLabeledStatement(statement.parent) ? withLabels(statement.parent) : statement
}

function isAddition(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    ADDING_METHODS.includes(node.expression.name.text)
  )
}
