// Some syntax errors, such as a name declared twice, pass the compiler. The JavaScript engine
// refuses them without saying where, and the type checker knows where.
import ts from 'typescript'
import { complaintOf, type Complaint } from '../compile/diagnostics.ts'
import type { Place, Refused } from '../verdict.ts'

/** TypeScript numbers its errors of grammar below this. */
const FIRST_TYPE_ERROR = 2000
/** Its numbers for a name declared twice, a second constructor and an assignment to a non-name. */
const OTHER_EARLY_ERRORS = [2300, 2364, 2392, 2393, 2451]
/** And for a member that is not there, which is an error of syntax only if it is `#private`. */
const NO_SUCH_MEMBER = [2339, 2551, 18013, 18016]

/** Why the engine will refuse `code`, which `source` compiled to. None of it is run. */
export function earlyError(code: string, source: string): Refused | undefined {
  const AsyncFunction = (async (): Promise<void> => {}).constructor
  try {
    AsyncFunction(`'use strict'; ${code}`)
    return undefined
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const message = `Syntax error: ${error.message}`
    return { problem: { kind: 'syntax', message, ...placeIn(source) } }
  }
}

function placeIn(source: string): Place {
  const file = ts.createSourceFile('answer.ts', `${source}\nexport {}`, ts.ScriptTarget.ESNext)
  const options = { noLib: true, noResolve: true, types: [], module: ts.ModuleKind.ESNext }
  const program = ts.createProgram([file.fileName], options, {
    getSourceFile: () => file,
    fileExists: (path) => path === file.fileName,
    readFile: () => undefined,
    writeFile: () => {},
    getDefaultLibFileName: () => '',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  })
  const errors = program.getSemanticDiagnostics(file).map((it) => complaintOf(it, 'type'))
  const first = errors.find(
    ({ code, from }) =>
      code < FIRST_TYPE_ERROR ||
      OTHER_EARLY_ERRORS.includes(code) ||
      (NO_SUCH_MEMBER.includes(code) && source[from] === '#'),
  )
  // Both declarations of a name get the same error, and the second is the one to point at.
  const isRepeated = (it: Complaint): boolean =>
    it !== first && OTHER_EARLY_ERRORS.includes(it.code) && it.message === first?.message
  const culprit = errors.find(isRepeated) ?? first
  return culprit ? { line: culprit.line, column: culprit.column } : {}
}
