import type { MyRc } from 'reinventing-rc'

export interface TextFile {
  /** Throws if the file cannot be read. */
  readLines(): string[]
}

/** Opens a file. The caller owns the handle, and dropping it closes the file. */
export type Open = (name: string) => MyRc<TextFile>

/** The file's first line, or 'Untitled' if it has none. */
export function readTitle(name: string, open: Open): string {
  // Dropped on all three ways out: either return, or an error from readLines.
  using file = open(name)
  const [title] = file.value.readLines()
  if (title === undefined) return 'Untitled'
  return title
}

/** The number of lines in all the files together. */
export function countLines(names: string[], open: Open): number {
  let total = 0
  for (const name of names) {
    // The loop's body is the scope, so this file is closed before the next is opened.
    using file = open(name)
    total += file.value.readLines().length
  }
  return total
}
