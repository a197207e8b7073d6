// Each file is compiled once, however many blocks are cut from it.
import { readText } from '../../../src/catalogue/files.ts'
import { withoutMarkers } from '../../../src/site/book/markers.ts'
import { isRust } from '../../../src/site/book/rust.ts'
import { linesOf, typedLines, type Line } from './highlight.ts'
import { restartCompiler, typecheck } from './typecheck.ts'

const files = new Map<string, Line[]>()

/** A file as the reader sees it. */
export function shownSource(file: string): string {
  return withoutMarkers(readText(file))
}

export function fileLines(file: string): Line[] {
  const lines =
    files.get(file) ??
    (isRust(file) ? untypedFileLines(file) : typedLines(typecheck(shownSource(file), file)))
  files.set(file, lines)
  return lines
}

/** Colours alone, with no call on the compiler. */
export function untypedFileLines(file: string): Line[] {
  return linesOf(shownSource(file), languageOf(file))
}

export function languageOf(file: string): string {
  return isRust(file) ? 'rust' : 'ts'
}

/** After an edit. Any file's types may have changed, through its imports. */
export function forgetSources(): void {
  files.clear()
  restartCompiler()
}
