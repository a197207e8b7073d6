// What the compiler has to say about a file, in the one form that the command and the page show.
import ts from 'typescript'

export interface Complaint {
  kind: 'syntax' | 'type'
  /** Both count from 1. */
  line: number
  column: number
  /** Offsets into the source. */
  from: number
  to: number
  /** TypeScript's number for the error: 2322 for TS2322. */
  code: number
  message: string
}

/** A program or a language service. Each has its own way to name a file. */
interface Checker<File> {
  getSyntacticDiagnostics(file: File): readonly ts.Diagnostic[]
  getSemanticDiagnostics(file: File): readonly ts.Diagnostic[]
}

/** After a syntax error the rest is noise, so these are all of one kind. */
export function complaintsAbout<File>(checker: Checker<File>, file: File): Complaint[] {
  const syntax = checker.getSyntacticDiagnostics(file)
  if (syntax.length > 0) return syntax.map((it) => complaintOf(it, 'syntax'))
  return checker.getSemanticDiagnostics(file).map((it) => complaintOf(it, 'type'))
}

export function complaintOf(diagnostic: ts.Diagnostic, kind: Complaint['kind']): Complaint {
  const { file, start = 0, length = 0, code, messageText } = diagnostic
  const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {}
  const message = ts.flattenDiagnosticMessageText(messageText, '\n')
  return {
    kind,
    line: line + 1,
    column: character + 1,
    from: start,
    to: start + length,
    code,
    message,
  }
}
