/** A syntax error. `message` says only what is wrong; the line and column count from 1. */
export class CompileError extends Error {
  override readonly name = 'CompileError'
  readonly file: string
  readonly line: number
  readonly column: number

  constructor(message: string, file: string, line: number, column: number) {
    super(message)
    this.file = file
    this.line = line
    this.column = column
  }
}
