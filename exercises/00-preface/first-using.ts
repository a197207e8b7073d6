import type { MyRc } from 'reinventing-rc'

export interface TextFile {
  /** Throws if the file cannot be read. */
  readLines(): string[]
}

/** Opens a file. The caller owns the handle, and dropping it closes the file. */
export type Open = (name: string) => MyRc<TextFile>

/** The file's first line, or 'Untitled' if it has none. */
export function readTitle(name: string, open: Open): string {
  // TODO: close the file, however this function ends.
  const file = open(name)
  const [title] = file.value.readLines()
  if (title === undefined) return 'Untitled'
  return title
}

/** The number of lines in all the files together. */
export function countLines(names: string[], open: Open): number {
  let total = 0
  for (const name of names) {
    // TODO: close each file before the next is opened.
    const file = open(name)
    total += file.value.readLines().length
  }
  return total
}
