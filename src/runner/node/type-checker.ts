import ts from 'typescript'
import { packageRoot } from '../../catalogue/package-root.ts'
import { complaintsAbout, type Complaint } from '../compile/diagnostics.ts'
import { compilerOptions } from '../workspace/compiler-options.ts'

export type TypeComplaint = Pick<Complaint, 'line' | 'column' | 'code' | 'message'>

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
  return complaintsAbout(program, program.getSourceFile(answerPath))
    .filter(({ kind }) => kind === 'type')
    .map(({ line, column, code, message }) => ({ line, column, code, message }))
}
