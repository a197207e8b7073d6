import ts from 'typescript'
import { packageRoot } from '../../catalogue/package-root.ts'
import { compilerOptions } from '../workspace/compiler-options.ts'

export interface TypeComplaint {
  line: number
  column: number
  /** TypeScript's number for the error: 2322 for TS2322. */
  code: number
  message: string
}

const root = packageRoot.replaceAll('\\', '/')
const answerPath = `${root}/answer.ts`
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions(`${root}/dist`), root)

// Parsing the standard library is most of the work, so every file but the learner's is kept.
const parsed = new Map<string, ts.SourceFile | undefined>()
const disk = ts.createCompilerHost(options)
disk.jsDocParsingMode = ts.JSDocParsingMode.ParseNone

/** What an editor would underline. It is shown beside the verdict and never decides it. */
export function typeErrorsIn(source: string): TypeComplaint[] {
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(path, language) {
      if (path === answerPath) return ts.createSourceFile(path, source, language)
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, language))
      return parsed.get(path)
    },
  }
  const program = ts.createProgram([answerPath], options, host)
  const file = program.getSourceFile(answerPath)
  // After a syntax error, the rest is noise.
  if (!file || program.getSyntacticDiagnostics(file).length > 0) return []

  return program.getSemanticDiagnostics(file).map(({ start = 0, code, messageText }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start)
    const message = ts.flattenDiagnosticMessageText(messageText, '\n')
    return { line: line + 1, column: character + 1, code, message }
  })
}
