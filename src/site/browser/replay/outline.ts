import ts from 'typescript'
import type { Source } from './replay-job.ts'

const DECLARES_TESTS = /^(describe|test|it|beforeEach|afterEach)\b/
const IS_TEST = /^(test|it)\b/

/** What a replay needs to know of a file, and only a parser can tell. */
export function outlineOf(text: string): Pick<Source, 'isImplementation' | 'pieces'> {
  const file = ts.createSourceFile('outline.ts', text, ts.ScriptTarget.ESNext, true)
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1
  const calls = (node: ts.Node, callee: RegExp): boolean =>
    (ts.isCallExpression(node) && callee.test(node.expression.getText())) ||
    Boolean(ts.forEachChild(node, (child) => calls(child, callee)))

  /** A piece is a statement with no test declared in a statement inside it. */
  function piecesIn(node: ts.Node): Source['pieces'] {
    return statementsIn(node).flatMap((statement) =>
      statementsIn(statement).some((inner) => calls(inner, DECLARES_TESTS))
        ? piecesIn(statement)
        : [
            {
              lines: [lineAt(statement.getStart(file, true)), lineAt(statement.end)],
              isTest: calls(statement, IS_TEST),
            },
          ],
    )
  }
  return { isImplementation: calls(file, /\bhandleBegan$/), pieces: piecesIn(file) }
}

/** The outermost statements under a node. */
function statementsIn(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = []
  ts.forEachChild(node, (child) => {
    found.push(...(ts.isStatement(child) && !ts.isBlock(child) ? [child] : statementsIn(child)))
  })
  return found
}
